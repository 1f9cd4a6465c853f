"""The chance of the catches, with the hidden states summed out."""
