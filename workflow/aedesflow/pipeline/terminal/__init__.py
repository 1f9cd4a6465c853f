"""What a person sees of a run: help, a progress bar, and a summary in their language."""
