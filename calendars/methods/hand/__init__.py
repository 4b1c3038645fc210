"""The hand methods of the zijes and of modern studies, each with its steps. They count Saturday as 0."""
