"""What every part shares: weeks, names, messages and geometry."""
