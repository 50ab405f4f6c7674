"""Cells and tables for fatigue."""
