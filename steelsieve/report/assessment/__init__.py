"""Sheets, plots and the report of an assessment."""
