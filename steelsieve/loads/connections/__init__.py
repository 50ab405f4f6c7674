"""Reads connections tables, and tells them from the tables of a building."""
