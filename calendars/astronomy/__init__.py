"""Sun and Moon, through `ephem`. A moment is a Julian Date in UT, a float; a day is an integer."""
