"""The traps that someone should go and look at."""
