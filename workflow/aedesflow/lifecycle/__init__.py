"""Names that copies of the notebooks import. The code is in aedesflow.capacity."""
