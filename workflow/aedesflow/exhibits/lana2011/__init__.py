"""The figures and table of Lana 2011."""
