"""The archive: records, their datings, and every way in and out."""
