"""Torsion, by commentary C8.5.5."""
