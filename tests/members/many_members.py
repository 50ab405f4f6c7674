"""Checks many members in one call of the public API. Units are kN and m."""

import polars as pl
from members.one_member import BEAM

import steelsieve


def _check(cases, *more, **options):
    """`cases` has the forces and cells of each member, by name, as `one_member` takes them."""
    members, rows = [], []
    for name, (forces, cells) in cases.items():
        members.append(BEAM | cells | {"member": name})
        forces = {"x_m": [0.0, members[-1]["length_m"]], "member": name} | forces
        for row in range(len(forces["x_m"])):
            rows.append({key: each[row] if isinstance(each, list) else each for key, each in forces.items()})
    tables = (pl.DataFrame(some, infer_schema_length=None) for some in (members, rows))
    return steelsieve.check(*tables, *more, **options)


def results(cases, *more, **options):
    return {row["member"]: row for row in _check(cases, *more, **options).to_dicts()}


def all_ratios(cases, *more, **options):
    found = {name: {} for name in cases}
    table = _check(cases, *more, detail=True, **options)
    for name, check, ratio in table.select("member", "check", "utilisation").rows():
        found[name][check] = ratio
    return found


def rows(x_m, moments, shears=None, **more):
    """Major-axis forces."""
    return {"x_m": x_m, "mx_knm": moments, **({"vy_kn": shears} if shears else {}), **more}


def _scaled(forces, factor, *names):
    def scale(values):
        return [factor * each for each in values] if isinstance(values, list) else factor * values

    return forces | {name: scale(forces[name]) for name in names if name in forces}


def negated(forces):
    """Major-axis forces the other way up."""
    return _scaled(forces, -1, "mx_knm", "vy_kn")


def mirrored(forces, length=6.0):
    """Major-axis forces, measured from the other end."""
    return _scaled(forces, -1, "vy_kn") | {"x_m": [x if x is None else length - x for x in forces["x_m"]]}
