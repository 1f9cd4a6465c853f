"""Compiled helpers that know nothing of mosquitoes."""
