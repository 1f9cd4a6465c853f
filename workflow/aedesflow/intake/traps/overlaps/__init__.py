"""Tables that hold the same traps and dates: corrections, or other species or areas."""
