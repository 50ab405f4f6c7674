"""What a study's report and summary need to know of it."""

from typing import NamedTuple


class View(NamedTuple):
    run: str
    points: int
    inputs: dict[str, str]  # each one's values, in words
    x: str | None  # the two inputs that span a panel
    y: str | None
    panels: list[str]  # the other inputs that are stepped
    sampled: bool
    solved: str | None
    decimals: int  # that show its steps in full
    building: bool
