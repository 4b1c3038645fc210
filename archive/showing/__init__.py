"""A record as pages, API and harvesters alike are given it."""
