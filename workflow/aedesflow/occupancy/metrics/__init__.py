"""What a fit says of infestation, its yearly cycle and detection."""
