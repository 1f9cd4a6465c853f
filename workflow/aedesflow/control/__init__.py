"""What treatments did to the catch."""
