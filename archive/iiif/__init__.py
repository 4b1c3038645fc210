"""IIIF: a manifest for each record, and an image service for each of its pages."""
