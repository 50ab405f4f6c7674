"""The inputs that a cold-formed member adds to the common ones."""

import math
from functools import partial

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.figures import METRE, MM, amount, number
from steelsieve.report.sheet.inputs import DEFAULT, GIVEN, Listed, input_rows
from steelsieve.report.sheet.standard import Input, Row

_METRES, _MILLIMETRES = partial(amount, unit=METRE), partial(amount, unit=MM)
_OPTIONAL: Listed = {
    "leb": ("Effective length in bending", _METRES),
    "alpha_m": ("Moment gradient factor, Cb", number),
    "start_lap": ("Lap at the start", _METRES),
    "end_lap": ("Lap at the end", _METRES),
    "purlin_system": ("Purlin system", str),
    "r_factor": ("Reduction factor, R", number),
    "screw_offset": ("Screw offset over flange width", number),
    "web_hole_depth": ("Web hole depth", _MILLIMETRES),
    "web_hole_length": ("Web hole length", _MILLIMETRES),
    "web_hole_spacing": ("Web hole spacing", _MILLIMETRES),
    "bolt_hole_count": ("Bolt holes in a cross-section", number),
    "bolt_hole_diameter": ("Bolt hole diameter", _MILLIMETRES),
    "kt": ("End connection factor, kt", number),
    "bearing": ("Bearing length at supports", _MILLIMETRES),
    "load_bearing": ("Bearing length at loads", _MILLIMETRES),
    "fastened": ("Flange fastened to supports", str),
    "two_flange": ("Loads over the supports", str),
    "stiffener_spacing": ("Web stiffener spacing", _MILLIMETRES),
    "connector_spacing": ("Connector spacing", _MILLIMETRES),
    "inelastic_reserve": ("Inelastic reserve", str),
}


def cold_formed_inputs(working: MemberWorking, facts: Row) -> list[Input]:
    own = [
        (
            "Rows of bridging or dwangs",
            number(facts["bridging"] or 0),
            DEFAULT if facts["bridging"] is None else GIVEN,
        )
    ]
    lengths = {
        "lex": ("about x", working.member.le[MAJOR], DEFAULT),
        "ley": ("about y", working.detail.ley, "restraints"),
        "lez": ("for twist", working.detail.lez, "restraints"),
    }
    used = working.detail.acts & (r.COMPRESSES | r.BENDS_Y) or working.record.yx > 0.0
    for column, (about, length, otherwise) in lengths.items():
        if used or facts[column] is not None:
            text = _METRES(length) if math.isfinite(length) else "not held"
            own.append(
                (f"Effective length {about}, {column}", text, otherwise if facts[column] is None else GIVEN)
            )
    return input_rows(working, facts, own, _OPTIONAL)
