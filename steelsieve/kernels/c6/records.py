"""Members, demands, joints and storeys as the kernels see them, in N, mm, MPa and radians.

Each record holds its inputs and then its results. A blank number is NaN.
"""

from steelsieve.kernels.records import record

BEAM, COLUMN, BRACE, LINK = range(4)
BARE, SOLID, STEPPED = range(3)  # encasement: none, C6.5.4.2 or C6.5.4.3, and C6.5.4.4
RIVETED, BOLTED, CLIP_ANGLE, WELDED = range(4)
MRF, CBF_X, CBF_V, CBF_TENSION, EBF, ROOF = range(6)

# Why a member has no ductility.
DUCTILE, BY_MATERIAL, BY_SECTION, BY_AXIAL, BY_BUCKLING, BY_CHOICE = range(6)


def _numbers(names: str) -> list[tuple[str, str]]:
    return [(name, "f8") for name in names.split()]


def _wholes(names: str) -> list[tuple[str, str]]:
    return [(name, "i8") for name in names.split()]


def _flags(names: str) -> list[tuple[str, str]]:
    return [(name, "?") for name in names.split()]


# A backbone is elastic to (at_yield, peak), level to at_drop, and at `residual` from there to at_end.
_CURVE = "peak at_yield at_drop at_end residual"
CURVE = _CURVE.split()

# The section's properties keep the catalogue's names, so that NZS 3404's clauses can read them.
MEMBER_INPUTS = [
    *_wholes("form role encasement connection best_category"),
    *_numbers("d b b1 tf tw r b2 tf2 webs components Ag tension_area Ix Iy In Ip Zx Zy Sx Sy rx ry r_single"),
    *_numbers("J Iw x0 y0 xL yT theta c_long c_short beta_x kf alpha_b Zex Zey Ns Vvy Vvx"),
    *_numbers("Msy_toes Msy_web alternative_n full_restraint_length full_restraint_gain"),
    *_numbers("E fy fyw fy_axial fy_tension fu_least fy_nominal fy_grade yield_ratio"),
    *_numbers(
        "length lex ley leb segment partial_ends alpha_m beta_mx beta_my connector_spacing hole_area gusset"
    ),
    *_numbers("gravity most_compression most_axial gravity_moment end_capacity ductility"),
    *_flags("alternative_x alternative_y minor iron brittle top_loaded cantilever one_segment"),
    *_flags("single_bolt tension_only fixed_base"),
]
MEMBER_RESULTS = [
    *_numbers(
        f"Ms Mb Mby M M_hinged M_overstrength N_overstrength Ncx Ncy Nc Nt Nc_residual N_limit V {_CURVE}"
    ),
    *_numbers("Le_x Le_y lambda_n brace_slenderness pull_yield pull_end base_stiffness"),
    *_wholes("section_category category why_elastic"),
    *_flags("restrained halved fractures"),
]
MEMBER = record(
    *MEMBER_INPUTS, *MEMBER_RESULTS, ("Msx", "f8", (2,)), ("slenderness", "f8", (2,)), ("e", "f8")
)

# The greatest actions on one member in one case, as magnitudes.
ACTIONS = "compression tension Mx My Vy Vx rotation deformation".split()
DEMAND = record(("member", "i8"), *_numbers(" ".join(ACTIONS)), ("utilisation", "f8"), ("check", "i8"))

JOINT_INPUTS = [
    *_wholes("type beam column"),
    *_numbers(
        "diameter hole shear_area stress_area f_uf fasteners tension_fasteners across planes joint_length"
    ),
    *_numbers("plate plate_width plate_fy plate_fu edge pitch cleat_gauge cleat_edge gauge"),
    *_numbers("web_cleats web_cleat web_cleat_length web_cleat_gauge web_lever"),
    *_numbers("weld weld_faces f_uw stiffener doubler sides compression tension"),
    *_flags("rivets butt structural web_welded column_continues encased"),
]
JOINT_RESULTS = [*_numbers(f"{_CURVE} hierarchy"), ("weakest", "i8"), ("tears", "?")]
JOINT = record(*JOINT_INPUTS, *JOINT_RESULTS)

# A frame's storeys are consecutive, lowest first. Moments but M_feet are at the joints' centres.
STOREY_INPUTS = [
    *_wholes("system number count"),
    *_numbers("height weight displacement ductility M_beams M_columns M_bases M_feet beam_shear"),
    *_numbers("column_reserve collector V_members bays bay slenderness"),
]
STOREY_RESULTS = [
    *_numbers("level share sway_index V_storey V V_base Cs"),
    *_wholes("mechanism"),
]
STOREY = record(*STOREY_INPUTS, *STOREY_RESULTS)

# What one member gives to its storey. M_start and M_end are those of a beam's joints.
SHARE_INPUTS = [
    *_wholes("member system"),
    *_numbers("height bay column_depth beam_depth M_start M_end"),
]
SHARE_RESULTS = _numbers("moment shear thrust run sway_yield sway_capacity")
SHARE = record(*SHARE_INPUTS, *SHARE_RESULTS)
