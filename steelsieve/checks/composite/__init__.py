"""Composite beams and columns to NZS 3404 section 13, and the frequency screen of 3.4.4."""
