"""What each standard gives the shared parts of a sheet, and what it gives back."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.kernels.jit import Record, Records
from steelsieve.report.sheet.model import Part

Row = Mapping[str, Any]
Input = tuple[str, str, str]  # its name, its value and where that came from


class Working(Protocol):
    """One member against one section."""

    job: Job
    section: dict[str, Any]  # its row of the catalogue
    member: Record
    nodes: Records
    verdicts: np.ndarray  # one for each demand


class Worked(NamedTuple):
    standard: str
    inputs: Sequence[Input]
    section: Sequence[Part]
    cases: Sequence[Part]  # those worked in full, which the summary lists
    after: Sequence[Part]


# Given the member's index, its facts and any combination asked for. A provision's also takes the `inner` one.
Work = Callable[[Job, int, Row, int | None], Worked]
