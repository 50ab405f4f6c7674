"""A candidate, a member's details, and what the two make of each other."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.diagrams.combine import Sketchpad
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.detailed.frames.records import Reactions
from steelsieve.kernels.nzs3404.detailed.numbers import CHECK_COUNT
from steelsieve.kernels.records import Loading, record

# Forms, in an order that lets a range stand for a kind: I-sections, bars, and built-up sections.
ROLLED_I, WELDED_I, TAPER_I, MONO_I, CHANNEL, TEE, ANGLE, CHS, RHS, BOX = range(10)
SOLID, FLAT, ROD, DOUBLE_ANGLE, DOUBLE_CHANNEL, LACED, BATTENED = range(10, 17)

# Catalogue columns, under the same names. A null is NaN.
PROPERTIES = (
    "d b b1 tf tw r b2 tf2 webs fy fyw fu fy_axial Ag tension_area Ix Iy Zx Zy Sx Sy rx ry J Iw C omega "
    "x0 y0 xL yT theta In Ip c_long c_short beta_x components gap r_single kf alpha_b "
    "Ns Nt Msx_top Msx_bottom Msy_toes Msy_web Vvy Vvx Tu "
    "alternative_n full_restraint_length full_restraint_gain"
).split()
FLAGS = ["alternative_x", "alternative_y", "needs_stiffeners", "flame_cut"]
SECTION = record(
    ("row", "i8"),
    ("form", "i8"),
    *((name, "f8") for name in PROPERTIES),
    *((name, "?") for name in (*FLAGS, "out_of_scope", "compact_x", "compact_y")),
)

# The members table's cells, under the same names, row for row with MEMBER. A blank number is NaN.
# A word is its place among its column's choices, from 1, and a blank is 0.
NUMBERS = [
    *"kt bolt_hole_count flange_hole_count bolt_hole_diameter web_hole_depth gusset end_bolts".split(),
    *"connector_spacing lacing_width lacing_thickness pin_plate pin_side pin_end".split(),
    *"web_hole_length web_hole_spacing bearing load_bearing bearing_overhang".split(),
    *"stiffener_spacing end_panel end_post stiffener_width stiffener_thickness stiffener_fy".split(),
    *"bearing_stiffener_width bearing_stiffener_thickness longitudinal_width longitudinal_thickness".split(),
    *"minor_load_height start_depth mid_depth end_depth start_step start_taper end_taper end_step".split(),
    *"first_floor end_floor reactions_x reactions_y".split(),  # found by the reader
]
WORDS = [
    *"end_connection axes stem lacing".split(),
    *"bearing_restraint bearing_stiffeners stiffener_sides longitudinal_stiffeners".split(),
    "torsion",
    "plastic",
]
DETAIL = record(
    *((name, "f8") for name in NUMBERS),
    *((name, "i8") for name in WORDS),
    ("index", "i8"),  # of the member in the load set
    ("le_given", "u1", (2,)),
    ("fixity", "f8", (2,)),  # ke from named ends or γ where it is under 1, and otherwise 1
    ("allowance", "f8"),  # what --limit adds to a utilisation of 1
    ("held_sideways", "?"),  # a flange has continuous restraint
    # The greatest of each in any ultimate combination, from the plain reduction.
    *((name, "f8") for name in ("Mx", "My", "compression", "tension", "torque")),
)

# A section as one member uses it. Capacities are nominal, and pairs are by axis unless said otherwise.
LANE = record(
    *((name, "f8") for name in ("Ns", "Nt", "An", "kte", "Msy_toes", "Msy_web", "Vvy", "Vvx", "hole_factor")),
    ("Msx", "f8", (2,)),  # these two are with the top in compression, then the bottom
    ("beta_x", "f8", (2,)),
    ("alpha_st", "f8"),  # multiplies Mo
    ("slenderness", "f8", (2,)),  # Le / r
    ("lambda_n", "f8", (2,)),
    ("Nom", "f8"),  # torsional or flexural-torsional; inf if neither can come first
    ("Nc_factor", "f8"),
    ("end_factor", "f8"),  # of 6.6, on the length
    ("unloaded", "?"),  # its own moments are small enough for 6.6
    ("y_is_major", "?"),
    ("minor_factor", "f8"),  # on Msy, for buckling
    ("connection", "i8"),
    ("route", "i8"),
    ("e", "f8"),  # of the end connection
    ("spacing", "f8"),  # of connectors, lacing or battens
    # What it does to the force diagrams. A section that changes them is checked alone.
    ("own_diagram", "?"),
    ("either_hand", "?"),  # it is checked twice: see `turn_member`
    ("turn", "f8", (2, 2)),
    ("eccentricity", "f8", (2,)),
    ("alternative", "?"),  # 8.1.5 may apply
    ("out_of_scope", "?"),
    ("rules", "i8"),
    ("traits", "i8"),
    # Webs. A set of stock flats has a bit for each.
    *((name, "f8") for name in ("Vv_unstiffened", "Vv_end_panel", "Vv_end_post", "Vcr_end")),
    *((name, "f8") for name in ("end_shear", "greatest_shear", "panel_without_bearing")),
    ("tension_field", "?"),  # Vvy relies on one
    *((name, "i8") for name in ("bearing_flats", "rescue_flats", "intermediate_flats", "longitudinal_flats")),
    ("least_depth", "f8"),  # 0 unless the depth varies
    ("patterns", "i8"),  # of beams' reactions, each of which is checked: see `takes_most`
    ("pattern", "i8"),
    ("unamplified", "u1", (2,)),  # this combination's moments come from the reactions alone
    ("connector_force", "f8"),
    # The worst of every check so far, and where.
    ("worst", "f8", (CHECK_COUNT,)),
    ("worst_x", "f8", (CHECK_COUNT,)),
    ("worst_combination", "i8", (CHECK_COUNT,)),
    ("worst_traits", "i8", (CHECK_COUNT,)),
    ("rules_combination", "i8"),
)

# Every check of one lane under one demand: first the plain ones, then the further ones.
FOUND = record(("ratio", "f8", (CHECK_COUNT,)), ("place", "f8", (CHECK_COUNT,)), ("rules", "i8"))

# A member's candidates: a range of SECTION records, lightest first.
OFFER = record(("first", "i8"), ("end", "i8"))


class Bench(NamedTuple):
    """One thread's scratch space. `one` holds the member as its lanes use it, under one combination."""

    loading: Loading
    pad: Sketchpad
    one: Demands
    tiles: NDArray[Any]  # one TILE
    lanes: NDArray[Any]
    found: NDArray[Any]  # one FOUND
    places: NDArray[Any]  # one VERDICT, in which the plain checks are placed
    reactions: Reactions
