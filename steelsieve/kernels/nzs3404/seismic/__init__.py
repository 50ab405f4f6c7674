"""Seismic design: section 12, and the rotation limits of 4.7."""
