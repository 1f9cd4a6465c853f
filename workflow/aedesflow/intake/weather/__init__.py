"""A station's files to daily weather."""
