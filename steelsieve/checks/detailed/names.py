"""The names and clauses of the further checks and rules."""

from steelsieve.kernels.nzs3404.detailed import numbers as n

CHECKS = {
    n.TORSIONAL_BUCKLING: ("flexural-torsional buckling", "commentary C6.3.3"),
    n.ANGLE_STRUT: ("eccentric angle strut", "8.4.6"),
    n.ANGLE_SECTION: ("eccentric angle section", "8.3.4"),
    n.PIN_END: ("pinned end", "7.5"),
    n.LACING: ("lacing or batten", "6.4"),
    n.CHORD_BENDING: ("component between battens", "6.4.1"),
    # Webs.
    # Torsion and varying depth.
    # Frames.
}

RULES = {
    n.TOO_SLENDER: ("slenderness limit", None),
    n.CONNECTOR_SPACING: ("spacing of connectors", "6.4, 6.5, 7.4"),
    n.LACING_PROPORTIONS: ("proportions of lacing or battens", "6.4"),
    n.PIN_PLATE_TOO_THIN: ("pin plate thickness", "7.5"),
    n.NO_SUCH_CONNECTION: ("end connection", "7.3"),
    # Webs.
    # Torsion and varying depth.
    # Frames.
}

# These leave a member not covered. Any other broken rule fails it.
UNCOVERED = n.NO_SUCH_CONNECTION
