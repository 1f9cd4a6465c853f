"""The ledger: what each publication claims, and whether a study bears it out."""
