"""Lana 2011: C from ovitraps, and maps of eggs."""
