"""Calculation sheets: one member's whole working, for a terminal, a page or a table."""

from steelsieve.report.sheet.build import calculation_sheet
from steelsieve.report.sheet.frame import sheet_frame
from steelsieve.report.sheet.model import Sheet
from steelsieve.report.sheet.page import sheet_fragment, sheet_page, sheet_style
from steelsieve.report.sheet.text import sheet_text

__all__ = [
    "Sheet",
    "calculation_sheet",
    "sheet_fragment",
    "sheet_frame",
    "sheet_page",
    "sheet_style",
    "sheet_text",
]
