"""Checks one member through the public API. Units are kN and m."""

from functools import cache

import polars as pl

import steelsieve
from steelsieve.catalog import load_catalogue

PHI = 0.9
BEAM = {"member": "B", "section": "310UB40.4", "length_m": 6.0, "ends": "FF"}
HELD = {"leb_m": 0.0}
STOCKY = {"lex_m": 0.0, "ley_m": 0.0, "leb_m": 0.0}


@cache
def section(name, grade=None):
    catalogue = load_catalogue()
    return catalogue.frame.row(catalogue.named(name, grade), named=True)


def design(capacity, name="310UB40.4"):
    """φ times a section capacity."""
    return PHI * section(name)[capacity] / (1e6 if capacity[0] in "MT" else 1e3)


def _check(forces, member, *more, **options):
    """A force that is not a list acts at every station, and the stations default to the two ends."""
    member = BEAM | member
    forces = {"x_m": [0.0, member["length_m"]], "member": "B"} | forces
    tables = (pl.DataFrame([member]), pl.DataFrame(forces, strict=False), *more)
    return steelsieve.check(*tables, **options)


def result(forces, member=None, *more, **options):
    return _check(forces, member or {}, *more, **options).row(0, named=True)


def ratios(forces, member=None, *more, **options):
    table = _check(forces, member or {}, *more, detail=True, **options)
    return dict(table.select("check", "utilisation").rows())


def span(start=0.0, end=0.0, uniform=0.0, central=0.0, length=6.0):
    """Major-axis forces from end moments, a uniform load and a central point load."""
    places = [(0.0, 1), (length / 2, 1), (length / 2, -1), (length, -1)]
    slope = (end - start) / length
    return {
        "x_m": [x for x, _ in places],
        "mx_knm": [
            start + slope * x + uniform * x * (length - x) / 2 + central * min(x, length - x) / 2
            for x, _ in places
        ],
        "vy_kn": [slope + uniform * (length / 2 - x) + side * central / 2 for x, side in places],
    }
