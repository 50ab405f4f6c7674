"""The records that the seismic kernels read. N, mm and MPa."""

from steelsieve.kernels.records import record

ANY_ROLE, BEAM, COLUMN, BRACE, LINK, COLLECTOR = range(6)
NO_SYSTEM, MRF, EBF_V, EBF_D, CBF_X, CBF_V, CBF_TENSION, ASSOCIATED = range(8)
IN_BEAM, AT_FLANGE, AT_WEB = range(3)  # where a link is
ELASTIC = 4  # the last category

# What a combination is. Bits.
SHAKEN = 1  # it is not known to be free of earthquake
NAMED = 2  # it is declared or named as earthquake
RAISED = 4  # it was added here, for Cs, a dual system or overstrength

NOT_HOT_ROLLED = -1  # in place of a form


def _fields(kind: str, names: str) -> list[tuple[str, str]]:
    return [(name, kind) for name in names.split()]


# One row of the catalogue.
CATALOGUE_FIELDS = (
    "d b tf tw b2 tf2 webs fy fyw fu Ag tension_area Ix Iy J Iw rx ry kf fy_axial alpha_b Ns Nt Msx Vvy Vvx "
    "full_restraint_length full_restraint_gain components"
)
SECTION = record(
    *_fields("i8", "form symmetry"),  # the axes of symmetry, up to 2
    *_fields("f8", CATALOGUE_FIELDS),
    *_fields("f8", "Msy r_least reference_fy"),
)

# What section 12 needs to know of one member.
PROFILE = record(
    *_fields("i8", "category structure role system link_support"),  # a category of 0 is not seismic
    *_fields("i8", "storeys broken"),  # 0 if unknown; a rule that no section can mend
    *_fields("f8", "length rotation cs_given cs_least"),
    *_fields("f8", "end_holes flange_holes"),  # their widths in one component; the latter in each flange
    # Peaks of the gravity and earthquake parts. The latter are NaN if the two cannot be told apart.
    *_fields("f8", "N_g N_e V_g V_e"),
    ("transverse", "f8", (2,)),  # the moment that load along the member causes, by axis
    *_fields("f8", "cap hinges gain clear_length"),  # `gain` sums Mo / (φoms Ms) over the hinges
    *_fields("f8", "shear_factor panel_shear panel_depth panel_axial"),
    *_fields("?", "local_steel composite minor_system secondary any_height tension_only"),
    ("under_links", "?"),  # a column of a ductile EBF, whichever of its systems it names
)

# One member in one load case. Where rows differ, each is the value of greatest size.
CASE_PEAKS = record(
    *_fields("f8", "most_N least_N V span"),
    ("M", "f8", (2, 2)),  # by axis, then end
    ("transverse", "f8", (2,)),
    *_fields("?", "present enveloped negative"),
)

# One member with one section. What does not apply is NaN.
DETAIL = record(
    *_fields("f8", "phi_oms Cs Cs_nominal Nc link_shear doubler"),
    *_fields("f8", "stiffener_spacing stiffener_sides stiffener_width stiffener_thickness end_thickness"),
    ("listed", "?"),  # Table 12.2.8 has its φoms
    ("too_tall", "?"),  # a brace beyond its height limit, in a dual system
)

# A group's walk along its candidates, which are consecutive in an array of catalogue rows.
WALK = record(*_fields("i8", "first_member end_member first_row count place"))
