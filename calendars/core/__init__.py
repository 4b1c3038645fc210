"""The values that every part shares: a date, a reading, a refusal, and the limit on work."""
