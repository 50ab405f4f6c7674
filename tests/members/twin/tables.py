"""The tables that a user would write for the twin's members."""

import polars as pl

LENGTHS = ("length", "lex", "ley", "lez", "leb")
AS_GIVEN = "ends rotation_restraint load_height alpha_m sway delta_s lambda_c deflection_limit".split()
FORCES = "member case x_mm compression_kn mx_knm vy_kn my_knm vx_kn torsion_knm".split()


def members_table(members):
    rows = [
        {
            "member": member.name,
            "section": member.section["section"],
            "grade": member.section["grade"],
            "end_connection": "concentric",
            "top_restraints_m": restraint_text(member.top),
            "bottom_restraints_m": restraint_text(member.bottom),
            **{f"{name}_mm": getattr(member, name) for name in LENGTHS},
            **{name: getattr(member, name) for name in AS_GIVEN},
        }
        for member in members
    ]
    return pl.DataFrame(rows, infer_schema_length=None)


def restraint_text(flange):
    words = ["continuous"] * flange.continuous + [f"{x / 1000}{kind}" for x, kind in flange.points]
    return " ".join(words) or None


def forces_table(members):
    rows = [
        (member.name, name, *row)
        for member in members
        for name, case in member.cases.items()
        for row in force_rows(case)
    ]
    return pl.DataFrame(rows, schema=FORCES, orient="row", infer_schema_length=None)


def force_rows(case):
    loaded = {x for x, _ in case.x.points + case.y.points}
    for x in case.stations:
        for after in (False, True) if x in loaded else (True,):
            about_x = (case.x.moment(x) / 1e6, case.x.shear(x, after) / 1e3)
            about_y = (case.y.moment(x) / 1e6, case.y.shear(x, after) / 1e3)
            yield (x, case.compression(x) / 1e3, *about_x, *about_y, 0.0)


def combinations_table(ultimate, service):
    states = [("uls", factors) for factors in ultimate] + [("sls", factors) for factors in service]
    rows = [
        {"combination": f"{state}{i}", "limit_state": state, **factors}
        for i, (state, factors) in enumerate(states)
    ]
    return pl.DataFrame(rows, infer_schema_length=None).fill_null(0.0)
