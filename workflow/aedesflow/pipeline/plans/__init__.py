"""What each target builds."""
