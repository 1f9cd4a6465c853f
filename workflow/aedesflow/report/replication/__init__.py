"""The page for a researcher: what replicates."""
