"""From a dating's wording to its range. Nothing here knows a model."""
