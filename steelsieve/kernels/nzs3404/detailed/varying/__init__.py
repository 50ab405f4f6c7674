"""Tapered and stepped members: 5.6.1.1.2 and 6.3.4."""
