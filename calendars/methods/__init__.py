"""Ways of working with dates: feasts, Roman counting, the weekday solver, the hand methods."""
