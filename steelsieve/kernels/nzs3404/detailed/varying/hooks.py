"""What the detailed scan calls."""

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.nzs3404.detailed.records import Bench


@routine
def adapt_to_depth(lane: Record, section: Record, member: Record, detail: Record) -> None:
    return


@routine
def reshape_for_depth(bench: Bench, count: int, number: int, section: Record, detail: Record) -> int:
    return count
