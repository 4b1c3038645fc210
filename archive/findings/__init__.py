"""The dates in records' own texts: proposed as datings, and checked against the catalogue."""
