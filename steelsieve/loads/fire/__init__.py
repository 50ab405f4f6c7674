"""Cells and tables for fire."""
