"""Design capacities of cold-formed sections at given effective lengths."""

import math

from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.constants import PHI_TENSION
from steelsieve.kernels.asnzs4600.member import (
    Lengths,
    built_up,
    column,
    connector_spacing,
    lateral_moment,
    uniform_moment,
)
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.asnzs4600.strength import tension_capacity
from steelsieve.kernels.jit import Record, Records, kernel, routine
from steelsieve.kernels.records import record
from steelsieve.kernels.thin_walled.outline import TOES

CAPACITIES = ["Ns", "Ncx", "Ncy", "Nt", "Msx", "Msy", "Mbx", "Vv"]
QUERY = record(
    ("section", "i8"),
    *(
        (name, "f8")
        for name in ("lex", "ley", "lez", "leb", "bending_lez", "Cb", "connector_spacing", *CAPACITIES)
    ),
)


@routine
def _compression(section: Record, lengths: Lengths, widths: Widths | None) -> float:
    if section.lacks & r.COMPRESSES:
        return math.nan
    return float(section.phi_c * min(column(section, lengths, widths).Nc, section.Ns))


@kernel
def member_capacities(sections: Records, queries: Records, widths: Widths | None) -> None:
    """Fill in design capacities, each for its weaker sense. One that the standard does not give is NaN."""
    for q in queries:
        section, given = sections[q.section], Lengths(q.lex, q.ley, q.lez)
        lex, ley, lez = built_up(
            section, given, connector_spacing(section, given, q.connector_spacing, math.inf)
        )
        # Twist goes with the flexure that it couples with: that about x in a Cee, and otherwise that about y.
        with_x = section.x_share > 0.0 and section.y_share == 0.0
        q.Ns = _compression(section, Lengths(0.0, 0.0, 0.0), widths)
        q.Ncx = _compression(section, Lengths(lex, 0.0, lez if with_x else 0.0), widths)
        general = section.x_share > 0.0 and section.y_share > 0.0
        q.Ncy = _compression(section, Lengths(lex if general else 0.0, ley, 0.0 if with_x else lez), widths)
        q.Nt = PHI_TENSION * tension_capacity(section.Ag, section.net_Ag, section.fy, section.fu, 1.0)
        q.Vv = math.nan if section.lacks & r.SHEARS_Y else section.phi_v * section.Vvy
        q.Msx = q.Msy = q.Mbx = math.inf
        for sense in range(r.SENSES):
            bending = section.bending[sense]
            Ms, Mbd = bending.phi_s * bending.Ms, section.phi_b * bending.Mbd
            # Section 7 has no section capacity: it is the member's, fully braced.
            braced = min(Ms, Mbd) if widths is None else Ms
            if sense >= TOES:
                q.Msy = min(q.Msy, braced)
                continue
            Mo = uniform_moment(section, sense, Lengths(0.0, q.leb, q.bending_lez), q.Cb)
            q.Msx = min(q.Msx, braced)
            q.Mbx = min(section.phi_b * lateral_moment(section, sense, Mo, widths), q.Mbx, Ms, Mbd)
        lacks = section.lacks | (0 if widths is None else section.web_too_slender)
        if lacks & r.BENDS_X:
            q.Msx = q.Mbx = math.nan
        if lacks & r.BENDS_Y:
            q.Msy = math.nan
