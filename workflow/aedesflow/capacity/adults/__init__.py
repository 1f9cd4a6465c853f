"""Lana 2018: K from adult traps."""
