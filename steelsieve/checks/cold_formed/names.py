"""The names and clauses of the cold-formed checks and rules."""

from steelsieve.kernels.asnzs4600 import tile as t

STANDARD = "AS/NZS 4600"

# The name, then the clause by the Direct Strength Method, by the effective width method, and for a tube.
CHECKS = {
    t.TENSION: ("tension", "3.2", "3.2", "3.2"),
    t.COMPRESSION: ("member compression", "7.2.1.3", "3.4.1", "3.6.3"),
    t.DISTORTIONAL_COMPRESSION: ("distortional compression", "7.2.1.4", "3.4.2", "3.6.3"),
    t.SECTION_MOMENT_X: ("section moment x", "7.2.2.3", "3.3.2", "3.6.2"),
    t.DISTORTIONAL_X: ("distortional buckling x", "7.2.2.4", "3.3.3.3", "3.6.2"),
    t.LATERAL_X: ("lateral buckling", "7.2.2", "3.3.3", "3.6.2"),
    t.SECTION_MOMENT_Y: ("section moment y", "7.2.2.3", "3.3.2", "3.6.2"),
    t.DISTORTIONAL_Y: ("distortional buckling y", "7.2.2.4", "3.3.3.3", "3.6.2"),
    t.LATERAL_Y: ("lateral buckling y", "7.2.2", "3.3.3.2", "3.6.2"),
    t.SHEAR_Y: ("shear y", "7.2.3", "3.3.4", "1.6.3(c)"),
    t.SHEAR_X: ("shear x", "7.2.3", "3.3.4", "1.6.3(c)"),
    t.TORSION: ("bending with torsion", "3.7", "3.7", "1.6.3(c)"),
    t.TORSION_SHEAR: ("shear with torsion", "1.6.3(c)", "1.6.3(c)", "1.6.3(c)"),
    t.BIAXIAL: ("biaxial bending", "7.2.4", "3.5", "3.5"),
    t.COMBINED_MEMBER: ("compression with bending", "3.5.1, 7.2.4", "3.5.1", "3.5.1"),
    t.COMBINED_SECTION: ("section compression with bending", "3.5.1", "3.5.1", "3.5.1"),
    t.TENSION_BENDING: ("tension with bending", "7.2.5", "3.5.2", "3.5.2"),
    t.SHEAR_MOMENT_Y: ("shear y with moment", "7.2.3.5", "3.3.5", "3.3.5"),
    t.SHEAR_MOMENT_X: ("shear x with moment", "7.2.3.5", "3.3.5", "3.3.5"),
    t.BEARING: ("bearing", "3.3.6", "3.3.6", "3.3.6"),
    t.BEARING_MOMENT: ("bearing with moment", "3.3.7", "3.3.7", "3.3.7"),
    t.DEFLECTION_X: ("deflection", "7.1.4", "2.2.1.3", "1.6.2"),
    t.DEFLECTION_Y: ("lateral deflection", "7.1.4", "2.2.1.3", "1.6.2"),
}
DIRECT, EFFECTIVE, TUBULAR, WAYS = range(4)

RULES = {
    t.AXIAL_EXHAUSTED: ("no moment capacity left", "3.5.1"),
    t.CONNECTORS_TOO_FAR: ("connector spacing", "4.1"),
    t.OUTSIDE_SECTION_2: ("effective width limits", "2.1.3"),
    t.WEB_TOO_SLENDER: ("web slenderness limit", "2.1.3.4"),
    t.NO_RULE: ("no rule for this action", "1.6.3"),
    t.NO_BEARING_RULE: ("no rule for this bearing", "3.3.6"),
}
# These leave a member not covered. Any other broken rule fails it.
UNCOVERED = t.OUTSIDE_SECTION_2 | t.NO_RULE | t.NO_BEARING_RULE
