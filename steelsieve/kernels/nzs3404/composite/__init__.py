"""Composite members: NZS 3404 section 13."""
