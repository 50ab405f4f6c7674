"""What the detailed scan calls."""

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.records import Bench


@routine
def adapt_web(lane: Record, section: Record, member: Record, detail: Record) -> None:
    return


@routine
def check_web(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    return


@routine
def pronounce_web(lane: Record, section: Record, detail: Record, verdict: Record) -> None:
    return
