"""The parts of a sheet that work a cold-formed member to AS/NZS 4600."""

from steelsieve.report.sheet.cold_formed.parts import work_member

__all__ = ["work_member"]
