"""The HTML report: one file that opens offline."""

from steelsieve.report.page.render import report_page

__all__ = ["report_page"]
