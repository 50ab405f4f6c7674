"""Refuses inputs that describe some other structure than the one whose forces are worked out."""

from steelsieve.loads import depths
from steelsieve.loads.options import FIRST_ORDER
from steelsieve.loads.seismic import inputs as seismic
from steelsieve.optimise.keys import Refuse
from steelsieve.optimise.sweep.combining import LOAD_INPUTS
from steelsieve.optimise.sweep.space import Axis, text
from steelsieve.optimise.sweep.statics import CANTILEVER, COLUMN, CONTINUOUS, SIMPLE

_OWN_FORCES = "or analyse it yourself and name its files in [loads]"


def check_statics(given: dict[str, Axis], fields: dict[str, str], refuse: Refuse) -> None:
    """`fields` has the input that gives each members column."""
    structures = given["structure"].listed if "structure" in given else (SIMPLE,)

    def words(field: str) -> list[str]:
        return [text(each).strip().lower() for each in given[fields[field]].listed] if field in fields else []

    if "analysis" in given and set(given["analysis"].listed) != {FIRST_ORDER}:
        refuse("analysis", "a built-in structure's forces are first-order.", f"Remove it, {_OWN_FORCES}.")
    for field in fields.keys() & {"category", *(column.field.name for column in seismic.COLUMNS)}:
        refuse(fields[field], "a built-in structure has no earthquake actions.", f"Remove it, {_OWN_FORCES}.")
    for ends in given[fields["ends"]].listed if "ends" in fields else ():
        letters = "".join(filter(str.isalpha, str(ends).upper()))
        for structure in structures:
            if [letter == "U" for letter in letters] != [False, structure == CANTILEVER]:
                remedy = "Give FU or PU for a cantilever, and two of F, P and L for any other."
                refuse(fields["ends"], f"{ends} does not suit a {structure} structure.", remedy)
    bent = any("eccentricity" in name or (name in LOAD_INPUTS and not name.endswith("_kn")) for name in given)
    held = any(each in (SIMPLE, CONTINUOUS) or (each == COLUMN and bent) for each in structures)
    for field in ("fixity_x", "fixity_y"):
        if held and any("free" in word for word in words(field)):
            refuse(
                fields[field],
                "the moments are those of a member held at both ends.",
                f"Remove it, {_OWN_FORCES}.",
            )
    for field in (field for field in depths.DEPTHS if field in fields):
        if CONTINUOUS in structures:
            refuse(
                fields[field], "the moments are those of a beam of one depth.", f"Remove it, {_OWN_FORCES}."
            )
        elif "self_weight" not in given or "yes" in given["self_weight"].listed:
            remedy = "Give self_weight = false, and put the weight in the loads."
            refuse(fields[field], "own weight is known only for the section's own depth.", remedy)
    for system in _purlin_systems(structures, given.get("spans")):
        for word in sorted(set(words("purlin_system")) - {system, "none", ""}):
            remedy = (
                "Give simple for one span, double for two and continuous for more, each in its own study."
            )
            refuse(fields["purlin_system"], f"{word} does not suit every structure here.", remedy)
            return


def _purlin_systems(structures: tuple[str, ...], spans: Axis | None) -> set[str]:
    """The system of AS/NZS 4600 3.3.3.4 that each structure is, or none."""
    counts = [2] if spans is None else spans.listed or [spans.low, spans.high]
    systems = {"simple" if each == SIMPLE else "none" for each in structures if each != CONTINUOUS}
    if CONTINUOUS in structures:
        systems |= {{1: "simple", 2: "double"}.get(int(count), "continuous") for count in counts}
    return systems
