"""Seismic design: NZS 3404 section 12."""
