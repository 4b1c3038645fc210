"""The pages of the calendars app."""
