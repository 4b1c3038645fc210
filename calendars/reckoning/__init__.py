"""Reckoning with the days of any calendar: what the parser, the methods and the search share."""
