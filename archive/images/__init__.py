"""Showing scans: what a file holds, the pictures made from it, and IIIF."""
