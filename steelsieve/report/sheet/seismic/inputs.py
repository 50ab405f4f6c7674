"""A member's seismic inputs, and where each came from."""

from steelsieve.kernels.jit import Record
from steelsieve.loads.seismic.profiles import DERIVED
from steelsieve.loads.seismic.profiles import GIVEN as CATEGORY_GIVEN
from steelsieve.report.sheet.figures import number
from steelsieve.report.sheet.inputs import DEFAULT, GIVEN
from steelsieve.report.sheet.standard import Input, Row

_AS_GIVEN = {
    "ductility": "Structural ductility factor, μ",
    "actual_ductility": "Actual ductility, μact",
    "rotation": "Plastic rotation (rad)",
    "overstrength": "Own factor on earthquake actions",
    "cs": "Cs in the forces",
    "shear_share": "Its system's share of the base shear",
    "link_support": "Link's support",
    "composite_link": "Composite link",
    "local_steel": "Steel from Australia or New Zealand",
}


def input_rows(facts: Row, profile: Record, standing: Record) -> list[Input]:
    source = {CATEGORY_GIVEN: GIVEN, DERIVED: "the structure's"}.get(int(standing["source"]), DEFAULT)
    rows = [("Seismic category", str(profile["category"]), source)]
    for name in ("role", "system"):
        if facts[name] is not None:
            rows.append(
                (name.capitalize(), facts[name], GIVEN if facts[name] == facts[f"given_{name}"] else DEFAULT)
            )
    if standing["structure_known"]:
        rows.append(
            (
                "Structure's category",
                str(profile["structure"]),
                "μ" if facts["ductility"] else "yielding members",
            )
        )
    if profile["storeys"]:
        rows.append(("Storeys", str(profile["storeys"]), GIVEN if facts["storeys"] else "joints"))
    return rows + [
        (label, facts[name] if isinstance(facts[name], str) else number(facts[name]), GIVEN)
        for name, label in _AS_GIVEN.items()
        if facts[name] is not None
    ]
