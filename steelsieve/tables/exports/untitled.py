"""Knows a program's table by its headers, where it was saved without a title."""

import re
from dataclasses import replace

from steelsieve.tables.exports import MICROSTRAN
from steelsieve.tables.headers import normalise
from steelsieve.tables.table import Table

_KINDS = ("Beam", "Column", "Brace")
_CSI_FORCES = "p v2 m3"
# The first title whose headers are all there.
_TITLES = {
    "memberno caseno fxa fxb": f"{MICROSTRAN} end actions",
    "joint f1 f2 f3 m3": "Element Joint Forces - Frame",
    **{f"{kind.lower()} combo {_CSI_FORCES}": f"Design Forces - {kind}s" for kind in _KINDS},
    **{f"{kind.lower()} {_CSI_FORCES}": f"Element Forces - {kind}s" for kind in _KINDS},
    f"frame outputcase {_CSI_FORCES}": "Element Forces - Frames",
    f"uniquename {_CSI_FORCES}": "Element Forces",
    **{f"{kind.lower()}bay uniquepti uniqueptj": f"{kind} Object Connectivity" for kind in _KINDS},
    "uniquename pointbay x y z": "Point Object Connectivity",
    "uniquename ux uy uz rx story": "Joint Assignments - Restraints",
    "uniquename m3i m3j": "Frame Assignments - Releases and Partial Fixity",
    "label analysissection length": "Frame Assignments - Summary",
    "uniquename sectionproperty": "Frame Assignments - Section Properties",
    "uniquename story label angle": "Frame Assignments - Local Axes",
    "name material shape i33 i22": "Frame Section Property Definitions - Summary",
    "frame jointi jointj": "Connectivity - Frame",
    "frame analsect": "Frame Section Assignments",
    "joint coordsys xorr": "Joint Coordinates",
}


def with_title(table: Table) -> Table:
    if table.title is not None:
        return table
    stems = {normalise(re.sub(r"[(\[].*", "", header)) for header in table.frame.columns}
    if "member" in stems or ("outputcase" in stems and "ux" in stems):
        return table
    title = next((title for headers, title in _TITLES.items() if stems.issuperset(headers.split())), None)
    return table if title is None else replace(table, title=title)
