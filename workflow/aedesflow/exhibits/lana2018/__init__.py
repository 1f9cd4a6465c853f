"""The figures and tables of Lana 2018."""
