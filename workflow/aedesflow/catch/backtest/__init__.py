"""The catch model beside simpler rules, on past weeks and with no foresight."""
