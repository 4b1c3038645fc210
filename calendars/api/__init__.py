"""The REST API of the calendars app."""
