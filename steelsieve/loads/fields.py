"""The columns of our own tables, and what becomes of any others."""

import re
from difflib import get_close_matches

from steelsieve.loads import depths, provisions
from steelsieve.tables import Columns, Faults, Field, Quantity, Table, header_quantity, normalise

LENGTH, FORCE, MOMENT = Quantity.LENGTH, Quantity.FORCE, Quantity.MOMENT

MEMBER = Field("member")
GAMMAS = [f"gamma_{axis}_{end}" for axis in "xy" for end in ("start", "end")]
# Those that `capacities` takes too, as they bear on a cold-formed section at given lengths.
SECTION_DETAIL_FIELDS = (
    *(Field(f"web_hole_{name}", LENGTH) for name in ("depth", "length", "spacing")),
    *(Field(name, LENGTH) for name in ("stiffener_spacing", "connector_spacing")),
    Field("inelastic_reserve"),
)
DETAIL_FIELDS = (
    *SECTION_DETAIL_FIELDS,
    Field("bridging", aliases=("bridging_rows", "dwangs", "noggings")),
    *(
        Field(name, LENGTH)
        for name in ("start_lap", "end_lap", "bearing", "load_bearing", "bolt_hole_diameter")
    ),
    *map(Field, ("purlin_system", "r_factor", "screw_offset", "bolt_hole_count", "fastened", "two_flange")),
    Field("kt", aliases=("kte",)),
    *(
        Field(name, LENGTH)
        for name in ("lacing_width", "lacing_thickness", "pin_plate", "pin_side", "pin_end")
    ),
    *map(
        Field, ("end_connection", "end_bolts", "flange_hole_count", "axes", "stem", "lacing", "tension_only")
    ),
    Field("max_slenderness"),
    Field("slope", aliases=("slope_deg",)),
    *(Field(name, LENGTH) for name in ("bearing_overhang", "end_panel", "end_post")),
    *(
        Field(f"{kind}_{size}", LENGTH)
        for kind in ("stiffener", "bearing_stiffener", "longitudinal")
        for size in ("width", "thickness")
    ),
    *map(Field, ("bearing_restraint", "bearing_stiffeners", "stiffener_sides", "longitudinal_stiffeners")),
    *(Field(name, LENGTH) for name in ("minor_load_height", *depths.DEPTHS, *depths.LENGTHS)),
    *map(Field, (*GAMMAS, "fixity_x", "fixity_y", "plastic", "eccentric_reactions")),
    Field("service_temperature", aliases=("service_temperature_c", "service_temperature_(°C)")),
)
MEMBER_FIELDS = (
    *(Field(name, LENGTH) for name in ("length", "lex", "ley", "lez", "leb", "max_depth", "max_width")),
    *(Field(name, LENGTH) for name in ("top_restraints", "bottom_restraints")),
    *map(Field, ("section", "grade", "candidates", "group", "ends", "rotation_restraint", "load_height")),
    *map(Field, ("span_load", "alpha_m", "deflection_limit", "sway", "delta_s", "lambda_c", "category")),
    Field("torsion"),
    *DETAIL_FIELDS,
    Field("stiffener_fy", Quantity.STRESS),
    Field("gusset", LENGTH),  # apart, as 0 is not the same as blank
    *(column.field for column in provisions.member_columns()),
)

CASE = Field("case", aliases=("load_case", "combination"))
STATION = Field("x", LENGTH, ("station",))
STEP = Field("step", aliases=("step_type",))
# Named apart from the members' `torsion` column, which has no unit.
TORQUE = Field("torque", MOMENT, ("torsion",))
ACTION_FIELDS = (
    *(Field(name, FORCE) for name in ("compression", "tension", "axial", "vy", "vx")),
    *(Field(name, MOMENT) for name in ("mx", "my")),
    TORQUE,
)

COMBINATION, LIMIT_STATE = Field("combination"), Field("limit_state")

# A results table may be given back as a members table.
_RESULT_HEADERS = {
    normalise(name)
    for name in "mass_kg utilisation status check clause notes search next_lighter next_lighter_reason "
    "input_section restraint_kn d_mm cost carbon_kg drift analyses".split()
} | {normalise(name) for each in provisions.inputs().values() for name in each.RESULTS}
MEMBER_HEADERS = (
    "length_m section grade candidates group ends top_restraints_m bottom_restraints_m load_height "
    "rotation_restraint span_load lex_m ley_m lez_m leb_m alpha_m max_depth_mm max_width_mm deflection_limit "
    "sway delta_s lambda_c torsion category bridging start_lap_m end_lap_m purlin_system r_factor "
    "screw_offset web_hole_depth_mm web_hole_length_mm web_hole_spacing_mm bolt_hole_count "
    "bolt_hole_diameter_mm kt bearing_mm load_bearing_mm fastened two_flange stiffener_spacing_mm "
    "connector_spacing_mm inelastic_reserve end_connection end_bolts gusset_mm flange_hole_count axes stem "
    "lacing lacing_width_mm lacing_thickness_mm pin_plate_mm pin_side_mm pin_end_mm tension_only "
    "bearing_restraint bearing_overhang_mm bearing_stiffeners bearing_stiffener_width_mm "
    "bearing_stiffener_thickness_mm stiffener_width_mm stiffener_thickness_mm stiffener_sides "
    "stiffener_fy_mpa end_panel_mm end_post_mm longitudinal_stiffeners longitudinal_width_mm "
    "longitudinal_thickness_mm "
    "max_slenderness slope_deg "
    "gamma_x_start gamma_x_end gamma_y_start gamma_y_end fixity_x fixity_y plastic eccentric_reactions "
    "service_temperature_c "
    "minor_load_height_mm start_depth_mm mid_depth_mm end_depth_mm start_step_m start_taper_m end_taper_m "
    "end_step_m "
).split() + [column.header for column in provisions.member_columns()]
_FORCE_HEADERS = "case x_m compression_kn tension_kn mx_knm my_knm vy_kn vx_kn torsion_knm".split()
_USUAL_HEADERS = ("member", *MEMBER_HEADERS, *_FORCE_HEADERS)
_ACTION_NAME = re.compile(
    r"(?i)^\s*([nmvptf][ud]?[xyz123]?|n\*?[ct][xy]?|m[xy]{2}|[nmv]_?(star|max|min|ed|major|minor)|bm|sf|comp)"
    r"\s*\*?\s*($|[_(\[ ])"
    r"|moment|shear|axial|force|torque|bending|thrust|compr|tension|uplift|udl|^loads?($|\s*[(\[])|kpa|kn[_/]"
)
# Other names for inputs whose loss could turn a failure into a pass, and the column that is meant.
_OTHER_NAMES = {
    r"^[lk]_?e[xyzb]?($|[_(\[ ])|effective.?len|unbraced": "lex_m, ley_m or leb_m",
    r"γ|gamma": "gamma_x_start, gamma_x_end, gamma_y_start or gamma_y_end",
    r"plastic.?hinge|^hinge": "plastic",
    r"α|alpha": "alpha_m",
    r"δ|delta": "delta_s",
    r"λ|lambda": "lambda_c",
    r"seismic|ductil": "category",
    r"defl": "deflection_limit",
    r"bolt.?hole": "bolt_hole_count and bolt_hole_diameter_mm",
    r"(^|[^w])hole|opening|punch": "web_hole_depth_mm",
    r"bearing": "bearing_mm",
    r"haunch|taper": "start_depth_mm, mid_depth_mm or end_depth_mm",
    r"cantilever|end.?(restraint|condition|fixit)": "ends",
} | {name: meant for each in provisions.inputs().values() for name, meant in each.OTHER_NAMES.items()}


def looks_like_an_action(table: Table, header: str) -> bool:
    return header_quantity(table, header) in (FORCE, MOMENT) or bool(_ACTION_NAME.search(header))


def report_unknown_columns(columns: Columns, faults: Faults, remarks: list[str]) -> None:
    """Refuse a column that could hide an action or is a slip for one of ours. Say that others are unused."""
    table, unused = columns.table, []
    usual = {normalise(header): header for header in _USUAL_HEADERS}
    for header in columns.unmatched:
        if normalise(header) in _RESULT_HEADERS:
            continue
        near = [usual[key] for key in get_close_matches(normalise(header), usual, n=1, cutoff=0.82)]
        near = near or [meant for name, meant in _OTHER_NAMES.items() if re.search(name, header.casefold())]
        suggestion = f"Did you mean {near[0]}? " if near else ""
        if looks_like_an_action(table, header):
            remedy = (
                f"{suggestion}Rename it to one of compression_kn, tension_kn, mx_knm, my_knm, vy_kn, vx_kn "
                "and torsion_knm, or remove it."
            )
            faults.add(
                table.source, "this looks like an action, but is not one that is read.", remedy, column=header
            )
        elif near:
            faults.add(
                table.source,
                "this is not a known column.",
                f"{suggestion}Rename or remove it.",
                column=header,
            )
        else:
            unused.append(header)
    if unused:
        remarks.append(f"{table.source}: these columns are not used: {', '.join(unused)}.")
