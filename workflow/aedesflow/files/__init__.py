"""Users' files: tables, polygons and downloads."""
