"""The life-stage equations and their solver."""
