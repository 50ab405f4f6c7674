"""The names and clauses of the composite checks and rules."""

from steelsieve.kernels.nzs3404.composite import records as c

FIRST = 500  # to which the kernels' numbers are added
WALL, COVERED_CORE, BAR_RATIO, BAR_SPACING, TIE_SIZE, TIE_SPACING = range(30, 36)
COLUMN_SHAPE, COLUMN_SLENDERNESS, COLUMN_STRENGTH = range(40, 43)

_NAMES = {
    c.SAGGING: ("composite sagging moment", "13.4.5"),
    c.HOGGING: ("composite hogging moment", "13.4.8"),
    c.BUCKLING: ("bottom flange buckling", "13.4.4.4"),
    c.SHEAR: ("composite shear", "13.6.1"),
    c.SHEAR_MOMENT: ("composite shear with moment", "5.12"),
    c.PROPPED: ("propped steel in construction", "13.4.4.1"),
    c.STEEL_STRESS: ("service stress", "13.1.2.3"),
    c.BAR_STRESS: ("service stress in bars", "13.1.2.6"),
    c.DEFLECTION: ("composite deflection", "13.1.2.6"),
    c.ADDED_DEFLECTION: ("added deflection", "13.1.2.6"),
    c.FREQUENCY: ("frequency screen", "3.4.4"),
    c.LONGITUDINAL_SHEAR: ("longitudinal shear", "13.4.10.3"),
    c.CRACK_BARS: ("bars beside studs", "13.4.10.4"),
    c.THIN_FLANGE: ("flange too thin for the studs", "13.3.2.3"),
    c.NO_ROOM: ("no room for a row of studs", "13.3.2.3"),
    c.STUD_SPACING: ("stud spacing", "13.3.2.3"),
    c.STUDS_TO_LOAD: ("studs to a concentrated load", "13.4.9.2"),
    c.HOGGING_GEOMETRY: ("slenderness in hogging", "13.4.3.2"),
    c.OTHER_SHAPE: ("not a plain I-section", "13.4"),
    c.OTHER_ACTIONS: ("other actions on a composite beam", "13.4"),
    WALL: ("wall slenderness", "13.8.3.2"),
    COVERED_CORE: ("steel core within its ties", "13.8.2.4"),
    BAR_RATIO: ("area of bars", "13.8.2.4"),
    BAR_SPACING: ("spacing of bars", "13.8.2.4"),
    TIE_SIZE: ("size of ties", "13.8.2.4"),
    TIE_SPACING: ("spacing of ties", "13.8.2.4"),
    COLUMN_SHAPE: ("shape of a composite column", "13.8"),
    COLUMN_SLENDERNESS: ("slenderness of an encased column", "13.8.2.2"),
    COLUMN_STRENGTH: ("strength of a composite column", "13.8"),
}
CHECKS = {FIRST + number: named for number, named in _NAMES.items()}
