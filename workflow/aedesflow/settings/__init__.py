"""A study's settings: their schema, checks and defaults."""
