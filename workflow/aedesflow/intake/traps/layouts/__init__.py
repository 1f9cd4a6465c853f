"""The ways in which exports spread a visit over columns, tables and file names."""
