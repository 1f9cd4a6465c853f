"""A bundle to publish beside a paper, which rebuilds its results by itself."""
