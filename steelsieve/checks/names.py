"""The names and clauses under which checks and rules appear in results."""

from typing import NamedTuple

from steelsieve.kernels.nzs3404 import tile as t


class Named(NamedTuple):
    name: str
    clause: str | None


CHECKS = {
    t.SECTION_COMPRESSION: Named("section compression", "6.2"),
    t.TENSION: Named("tension", "7.2"),
    t.SECTION_MOMENT_X: Named("section moment x", "5.2"),
    t.SECTION_MOMENT_Y: Named("section moment y", "5.2"),
    t.SHEAR_Y: Named("shear y", "5.11"),
    t.SHEAR_X: Named("shear x", "5.11"),
    t.MEMBER_COMPRESSION_X: Named("member compression x", "6.3"),
    t.MEMBER_COMPRESSION_Y: Named("member compression y", "6.3"),
    t.MEMBER_MOMENT: Named("lateral buckling", "5.6"),
    t.IN_PLANE_X: Named("combined in-plane x", "8.4.2"),
    t.IN_PLANE_Y: Named("combined in-plane y", "8.4.2"),
    t.OUT_OF_PLANE: Named("combined out-of-plane", "8.4.4"),
    t.BIAXIAL_MEMBER: Named("biaxial member", "8.4.5"),
    t.SHEAR_RESULTANT: Named("resultant shear", "5.12"),
    t.SHEAR_MOMENT_Y: Named("shear y with moment", "5.12"),
    t.SHEAR_MOMENT_X: Named("shear x with moment", "5.12"),
    t.COMBINED_SECTION_X: Named("combined section x", "8.3.2"),
    t.COMBINED_SECTION_Y: Named("combined section y", "8.3.3"),
    t.BIAXIAL_SECTION: Named("biaxial section", "8.3.4"),
    t.DEFLECTION_X: Named("deflection", "3.4.3"),
    t.DEFLECTION_Y: Named("lateral deflection", "3.4.3"),
}

# Where several are broken, the first is named.
RULES = {
    t.NOT_A_NUMBER: Named("forces out of range", None),
    t.AXIAL_EXHAUSTED: Named("no moment capacity left", "8.4"),
    t.OVER_AMPLIFIED: Named("amplification limit", "4.4.2.1"),
    t.TOO_DEEP: Named("depth limit", None),
    t.TOO_WIDE: Named("width limit", None),
    t.OUT_OF_SCOPE: Named("scope", "1.1.4"),
}
