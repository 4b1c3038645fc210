"""Words, spellings and languages, as the index and the formats need them. Nothing here knows a model."""
