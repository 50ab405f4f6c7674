"""Spans with point loads, and the girders that the web tests check."""

import numpy as np
import polars as pl

import steelsieve

# Grade 250 throughout, so that each √(fy/250) is 1. The name gives d1 and tw.
GIRDERS = pl.DataFrame(
    [
        {
            "section": f"G{d1}x{tw}",
            "shape": "welded-i",
            "d_mm": d1 + 50,
            "tw_mm": tw,
            "b_mm": 500,
            "tf_mm": 25,
        }
        for d1, tw in ((1200, 8), (1600, 8), (1608, 8), (2000, 8), (3200, 8))
    ]
    + [{"section": "Twin", "shape": "box", "d_mm": 1250, "tw_mm": 8, "b_mm": 500, "tf_mm": 25}]
    + [
        {"section": "Mono", "shape": "mono-i", "d_mm": 1250, "tw_mm": 8, "b_mm": 500, "tf_mm": 25}
        | {"b2_mm": 300, "tf2_mm": 25}
    ],
    infer_schema_length=None,
).with_columns(fy_mpa=250, fu_mpa=410)


def forces(length, uniform=0.0, loads=(), start=0.0, compression=0.0):
    """A simple span in kN and m, with any moment at its start. `loads` are (x, P)."""
    left = uniform * length / 2 + sum(P * (1 - a / length) for a, P in loads) - start / length
    rows = []
    for x in sorted({*np.linspace(0, length, 9).tolist(), *(a for a, _ in loads)}):
        M = start + left * x - uniform * x * x / 2 - sum(P * max(x - a, 0) for a, P in loads)
        before = left - uniform * x - sum(P for a, P in loads if a < x)
        shears = dict.fromkeys((before, before - sum(P for a, P in loads if a == x)))
        rows += [{"x_m": x, "mx_knm": M, "vy_kn": V} for V in shears]
    return pl.DataFrame(rows).with_columns(case=pl.lit("U"), compression_kn=float(compression))


def tables(*members):
    """Each member is its cells and its forces. Ends are F, and the top flange is held."""
    usual = {"ends": "FF", "top_restraints_m": "continuous"}
    cells = [
        {"member": str(index), "length_m": loads["x_m"].max()} | usual | own
        for index, (own, loads) in enumerate(members)
    ]
    loaded = [loads.with_columns(member=pl.lit(str(index))) for index, (_, loads) in enumerate(members)]
    table = pl.concat(loaded, how="diagonal")
    zeros = {name: 0.0 for name in ("mx_knm", "my_knm", "torsion_knm") if name not in table}
    return [pl.DataFrame(cells, infer_schema_length=None), table.with_columns(**zeros)]


def catalog_for(cells):
    return GIRDERS if cells["section"] in GIRDERS["section"] else None


def result(cells, loads, **options):
    return steelsieve.check(tables((cells, loads)), catalog=catalog_for(cells), **options).row(0, named=True)


def ratios(cells, loads):
    found = steelsieve.check(tables((cells, loads)), catalog=catalog_for(cells), detail=True)
    return dict(found["check", "utilisation"].rows())


def alpha_c(lambda_n):
    """6.3.3 as it is printed, with αb = 0.5."""
    slenderness = lambda_n + 0.5 * 2100 * (lambda_n - 13.5) / (lambda_n**2 - 15.3 * lambda_n + 2050)
    xi = ((slenderness / 90) ** 2 + 1 + max(0.00326 * (slenderness - 13.5), 0)) / (
        2 * (slenderness / 90) ** 2
    )
    return xi * (1 - (1 - (90 / (xi * slenderness)) ** 2) ** 0.5)
