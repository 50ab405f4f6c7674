"""Calculation sheets, drawings, summaries and reports for connections."""
