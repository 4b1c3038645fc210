"""Changes to many records at once, each with its history."""
