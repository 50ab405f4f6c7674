"""The names and clauses of the further checks and rules."""

from steelsieve.kernels.nzs3404.detailed import numbers as n

CHECKS = {
    n.TORSIONAL_BUCKLING: ("flexural-torsional buckling", "commentary C6.3.3"),
    n.ANGLE_STRUT: ("eccentric angle strut", "8.4.6"),
    n.ANGLE_SECTION: ("eccentric angle section", "8.3.4"),
    n.PIN_END: ("pinned end", "7.5"),
    n.LACING: ("lacing or batten", "6.4"),
    n.CHORD_BENDING: ("component between battens", "6.4.1"),
    n.BEARING_YIELD: ("bearing yield", "5.13.3"),
    n.BEARING_BUCKLING: ("bearing buckling", "5.13.4"),
    n.BEARING_MOMENT: ("bearing with moment", "5.13.5"),
    n.STIFFENER_YIELD: ("bearing stiffener yield", "5.14.1"),
    n.STIFFENER_BUCKLING: ("bearing stiffener buckling", "5.14.2"),
    n.END_POST: ("end post", "5.15.9"),
    n.PANEL_YIELD: ("web panel yield", "J1"),
    n.PANEL_BUCKLING: ("web panel buckling", "J2"),
    n.END_PANEL: ("end panel shear", "5.15.2.2"),
    n.INTERMEDIATE_AREA: ("intermediate stiffener area", "5.15.3"),
    n.INTERMEDIATE_BUCKLING: ("intermediate stiffener buckling", "5.15.4"),
    n.UNIFORM_TORSION: ("uniform torsion", "commentary C8.5.5.1"),
    n.TORSION_SECTION: ("torsion with bending", "commentary C8.5.5.2"),
    n.TORSION_SHEAR: ("torsion with shear", "commentary C8.5.5.2"),
    n.TORSION_MEMBER: ("torsion with buckling", "commentary C8.5.4.2, C8.5.5.2"),
    n.PLASTIC_MOMENT_X: ("plastic moment x", "8.4.3.4"),
    n.PLASTIC_MOMENT_Y: ("plastic moment y", "8.4.3.4"),
}

RULES = {
    n.TOO_SLENDER: ("slenderness limit", None),
    n.CONNECTOR_SPACING: ("spacing of connectors", "6.4, 6.5, 7.4"),
    n.LACING_PROPORTIONS: ("proportions of lacing or battens", "6.4"),
    n.PIN_PLATE_TOO_THIN: ("pin plate thickness", "7.5"),
    n.NO_SUCH_CONNECTION: ("end connection", "7.3"),
    n.WEB_TOO_THIN: ("web thickness", "5.10"),
    n.STIFFENER_TOO_WIDE: ("stiffener outstand", "5.14.3"),
    n.STIFFENER_TOO_FLEXIBLE: ("stiffener stiffness", "5.15.5, 5.16.2"),
    n.END_FREE_TO_TWIST: ("twist restraint by stiffeners", "5.14.5"),
    n.NO_FLAT_SERVES: ("no stock flat serves as a stiffener", "5.14 to 5.16"),
    n.LARGE_OPENING: ("web opening", "5.10.7"),
    n.NO_WEB_RULE: ("no rule for this web", "5.10, 5.13"),
    n.TWIST_NOT_HELD: ("restraint of twist", "commentary C8.5.5"),
    n.CANNOT_VARY: ("varying depth", "5.6.1.1.2"),
    n.DEPTH_DOES_NOT_FIT: ("range of depth", None),
    n.HINGE_SHAPE: ("shape for a plastic hinge", "4.6.2"),
    n.HINGE_NOT_AN_I_SECTION: ("I-section for a plastic hinge", "8.4.3.1"),
    n.HINGE_STEEL: ("steel for a plastic hinge", "4.6.2"),
    n.HINGE_NOT_COMPACT: ("compactness at a plastic hinge", "5.1.3, 5.10.6"),
    n.HINGE_UNRESTRAINED: ("restraint of a plastic hinge", "5.3.2.1.2"),
    n.HINGE_MEMBER_SLENDERNESS: ("member slenderness with a plastic hinge", "8.4.3.2"),
    n.HINGE_WEB_SLENDERNESS: ("web slenderness with a plastic hinge", "8.4.3.3"),
}

# These leave a member not covered. Any other broken rule fails it.
UNCOVERED = n.TWIST_NOT_HELD | n.CANNOT_VARY | n.NO_SUCH_CONNECTION | n.LARGE_OPENING | n.NO_WEB_RULE
UNCOVERED |= n.HINGE_NOT_AN_I_SECTION
