"""Searches for the lightest design. Private."""
