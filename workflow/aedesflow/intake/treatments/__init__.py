"""What was done against mosquitoes, where and when."""
