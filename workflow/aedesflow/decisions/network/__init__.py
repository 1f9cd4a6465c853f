"""Which traps could go, where new ones would tell most, and what a thinner network would lose."""
