"""Checks one cold-formed member through the public API. Units are kN and m."""

from functools import cache

import polars as pl

import steelsieve
from steelsieve.catalog import load_catalogue

SHAPES = pl.DataFrame(
    [
        ("Stud 90", "lipped-cee", "G550", 90, 40, None, 10, 0.75, 2),
        ("Stocky", "lipped-cee", "G300", 100, 45, None, 18, 4, 4),
        ("Uneven", "lipped-cee", "G450", 200, 70, 78, 18, 1.9, 4),
        ("Deep", "lipped-cee", "G450", 340, 80, None, 20, 1.5, 4),
        ("Hat 64", "top-hat", "G550", 64, 34, 20, None, 0.75, 2),
        ("Hat 60", "top-hat", "G300", 60, 50, 25, None, 3, 3),
        ("Hat 120", "top-hat", "G450", 120, 60, 30, None, 1.9, 3),
        ("Tube 90", "tube", "C350", 90, None, None, None, 2, None),
        ("Tube 300", "tube", "C350", 300, None, None, None, 1.4, None),
    ],
    schema="section shape grade d_mm b1_mm b2_mm lip_mm t_mm ri_mm".split(),
    orient="row",
    strict=False,
)
PURLIN = {"member": "B", "section": "C20019", "length_m": 6.0, "ends": "FF"}
SHEETED = {"top_restraints_m": "continuous"}


@cache
def catalogue():
    return load_catalogue([SHAPES])


@cache
def section(name):
    return catalogue().frame.row(catalogue().named(name, None), named=True)


def _check(forces, member, *more, **options):
    """A force that is not a list acts at every station, and the stations default to the two ends."""
    member = PURLIN | (member or {})
    forces = {"x_m": [0.0, member["length_m"]], "member": "B"} | forces
    if member["section"] in SHAPES["section"]:
        options["catalog"] = SHAPES.filter(section=member["section"])
    return steelsieve.check(pl.DataFrame([member]), pl.DataFrame(forces, strict=False), *more, **options)


def result(forces, member=None, *more, **options):
    return _check(forces, member, *more, **options).row(0, named=True)


def ratios(forces, member=None, *more, **options):
    return dict(_check(forces, member, *more, detail=True, **options).select("check", "utilisation").rows())


def capacity(name, method="dsm", **cells):
    query = pl.DataFrame([{"section": name, **cells}])
    own = {"catalog": SHAPES.filter(section=name)} if name in SHAPES["section"] else {}
    return steelsieve.capacities(query, method=method, **own).row(0, named=True)


def _tables(members):
    """`members` maps a name to its cells, then its forces in each load case."""
    rows, forces = [], []
    for name, (cells, *cases) in members.items():
        rows.append(PURLIN | cells | {"member": name})
        for number, case in enumerate(cases):
            case = {"x_m": [0.0, rows[-1]["length_m"]], "member": name, "case": f"U{number}"} | case
            forces.append(pl.DataFrame(case, strict=False))
    return pl.DataFrame(rows, infer_schema_length=None), pl.concat(forces, how="diagonal_relaxed")


def _check_many(members, **options):
    tables = _tables(members)
    if (own := SHAPES.filter(pl.col("section").is_in(tables[0]["section"].to_list()))).height:
        options["catalog"] = own
    return steelsieve.check(*tables, **options)


def many_results(members, **options):
    return {row["member"]: row for row in _check_many(members, **options).rows(named=True)}


def many_ratios(members, **options):
    found = {name: {} for name in members}
    for name, check, ratio in _check_many(members, detail=True, **options)[
        "member", "check", "utilisation"
    ].rows():
        found[name][check] = ratio
    return found
