"""Assesses an existing building to Part C6."""
