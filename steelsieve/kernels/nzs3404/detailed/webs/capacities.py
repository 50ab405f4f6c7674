"""Stiffened shear and bearing capacities, apart from any member."""

import math

from steelsieve.kernels.jit import Records, kernel
from steelsieve.kernels.nzs3404.detailed.webs import plate
from steelsieve.kernels.nzs3404.detailed.webs.bearing import Seat, bearing_capacity, can_bear
from steelsieve.kernels.nzs3404.detailed.webs.panels import panel
from steelsieve.kernels.records import MAJOR, record

CAPACITIES = ("Vv", "Vv_end_panel", "Rb_end", "Rb_interior")
ANSWER = record(*((name, "f8") for name in CAPACITIES), ("stiffened", "?"), ("too_thin", "?"))


@kernel
def web_capacities(sections: Records, details: Records, answers: Records) -> None:
    """Nominal, along the web. What a row's shape or cells do not give is left as it was."""
    for row in range(len(sections)):
        section, detail, answer = sections[row], details[row], answers[row]
        web, s = plate.web_of(section, MAJOR), detail.stiffener_spacing
        if plate.can_be_stiffened(section.form) and plate.is_stiffened(web, detail):
            found = panel(section, web, detail, s, section.Vvy)
            answer.Vv, answer.Vv_end_panel = web.webs * found.Vb, web.webs * found.Vb_unanchored
            answer.stiffened = True
            answer.too_thin = web.slenderness > plate.slenderness_limit(
                s / web.d1, plate.longitudinal_count(detail)
            )
        if can_bear(section, web) and detail.bearing > 0.0:
            end = bearing_capacity(section, web, detail, Seat(detail.bearing, 0.0, detail.bearing_restraint))
            inner = bearing_capacity(
                section, web, detail, Seat(detail.bearing, math.inf, detail.bearing_restraint)
            )
            answer.Rb_end, answer.Rb_interior = min(end.Rby, end.Rbb), min(inner.Rby, inner.Rbb)
