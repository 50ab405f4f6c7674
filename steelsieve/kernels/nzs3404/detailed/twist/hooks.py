"""What the detailed scan calls."""

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.records import Bench


@routine
def check_torsion(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    return
