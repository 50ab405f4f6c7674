"""The words and symbols that the parts of a cold-formed sheet share."""

from collections.abc import Iterable

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.jit import Record
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOES, TOP, TOP_1, WEB

SENSES = {"x": (TOP, BOTTOM), "y": (TOES, WEB)}  # of bending about each axis
AXES, OTHER = {"x": MAJOR, "y": MINOR}, {"x": "y", "y": "x"}
FLANGES = {TOP: "top", BOTTOM: "bottom"}


def axis_of(sense: int) -> str:
    return "x" if sense < TOES else "y"


def is_skew(section: Record) -> bool:
    return bool(section.theta != 0.0)


def has_holes(section: Record) -> bool:
    return bool(section.hole_depth > 0.0)


def bending_words(section: Record, sense: int) -> str:
    """Such as "about x, top in compression"."""
    axis = axis_of(sense)
    if is_skew(section) and section.bending[sense].direction >= TOP_1:
        axis = f"axis {1 + (sense >= TOES)}"
    sides = {TOES: "toes", WEB: "web"} if section.form == r.CEE else {TOES: "+x side", WEB: "−x side"}
    return f"about {axis}, {(FLANGES | sides)[sense]} in compression"


def overall(section: Record, symbol: str) -> str:
    """The symbol of a property for overall buckling, which any holes average."""
    return symbol + "_" * ("_" not in symbol) + "avg" if has_holes(section) else symbol


def principal(section: Record, axis: str) -> str:
    """The symbol of the second moment about the principal axis nearer x or y."""
    return f"I_{1 + (axis == 'y') if is_skew(section) else axis}"


def warping_constant(section: Record) -> str:
    return "I_wnet" if has_holes(section) else "I_w"


def summed(terms: Iterable[str]) -> str:
    return " + ".join(term for term in terms if term)


def least(terms: Iterable[str]) -> str:
    some = [term for term in terms if term]
    return some[0] if len(some) == 1 else f"min({', '.join(some)})"


def senses_used(working: MemberWorking) -> list[int]:
    """Those that a load bends, or that a skew or an eccentric force brings in."""
    section, acts = working.record, working.detail.acts
    across = r.BENDS_X if section.xy > 0.0 and acts & r.BENDS_Y else 0
    across |= r.BENDS_X if working.tile.shift_x[LANE] > 0.0 else 0
    across |= r.BENDS_Y if section.yx > 0.0 and acts & r.BENDS_X else 0
    across |= r.BENDS_Y if working.tile.shift_y[LANE] > 0.0 else 0
    return [sense for sense in range(r.SENSES) if (acts | across) & 1 << sense]
