"""One module per family of calendars. A variant is a row of parameters."""
