"""Existing steelwork, to Part C6 of the seismic assessment guidelines. Strengths are probable, and φ is 1."""
