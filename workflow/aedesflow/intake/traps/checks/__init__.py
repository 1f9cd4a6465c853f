"""Checks that compare a row with the other rows, or a year with what a year should hold."""
