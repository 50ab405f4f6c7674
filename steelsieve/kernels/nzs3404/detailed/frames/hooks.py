"""What the detailed scan calls."""

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.records import Bench


@routine
def adapt_to_frame(lane: Record, section: Record, member: Record, detail: Record) -> None:
    return


@routine
def add_reactions(bench: Bench, count: int, number: int, section: Record, detail: Record) -> int:
    return count


@routine
def check_plastic(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    return
