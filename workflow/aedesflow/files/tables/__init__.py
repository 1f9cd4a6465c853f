"""From a file in any usual form to a table of text."""
