"""Properties from dimensions, against print and against numerical integration of the outline."""

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelsieve.catalog.geometry import with_properties

# Three printed figures are good to 0.5%; rounded dimensions make up the rest.
PRINTED = 0.01
# The published Iw of small channels is up to 2.6% above the thin-walled value; a second source is lower.
CHANNEL_IW = 0.03
SHAPES = {"i": "I-sections", "channel": "channels", "hollow": "hollow sections"}


def properties(shape, d, b, tf, tw, r=0.0):
    outline = {"d": float(d), "b": float(b), "tf": float(tf), "tw": float(tw), "r": float(r)}
    return with_properties(pl.DataFrame([{"shape": shape, **outline}])).row(0, named=True)


# OneSteel, Hot Rolled and Structural Steel Products; Austube Mills, Design Capacity Tables.
@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("610UB125", (16000, 986e6, 3230e3, 3680e3, 39.3e6, 343e3, 536e3, 1560e3, 3450e9)),
        ("310UB32.0", (4080, 63.2e6, 424e3, 475e3, 4.42e6, 59.3e3, 91.8e3, 86.5e3, 92.9e9)),
        ("150UC23.4", (2980, 12.6e6, 166e3, 184e3, 3.98e6, 52.4e3, 80.2e3, 50.2e3, 21.1e9)),
        ("1200WB249", (31700, 6380e6, 10900e3, 12900e3, 87e6, 633e3, 1020e3, 4310e3, 28500e9)),
        ("380PFC", (7030, 152e6, 798e3, 946e3, 6.48e6, 89.4e3, 161e3, 472e3, 151e9)),
        ("508x6.4CHS", (10100, 317e6, 1250e3, 1610e3, 317e6, 1250e3, 1610e3, 634e6, 0)),
        ("250x150x5RHS", (3810, 32.7e6, 262e3, 317e3, 15e6, 199e3, 224e3, 33e6, 0)),
    ],
)
def test_printed_properties(section, name, printed):
    row = section(name)
    computed = [row[key] for key in ("Ag", "Ix", "Zx", "Sx", "Iy", "Zy", "Sy", "J", "Iw")]
    assert computed == pytest.approx(printed, rel=PRINTED)


def test_printed_shear_centre_and_torsion_moduli(section):
    assert (section("380PFC")["xL"], section("380PFC")["x0"]) == pytest.approx((27.5, 56.7), rel=PRINTED)
    assert section("200x200x5SHS")["C"] == pytest.approx(362e3, rel=PRINTED)
    assert section("508x6.4CHS")["C"] == pytest.approx(2500e3, rel=PRINTED)


@pytest.mark.parametrize(("table", "count"), [("i", 99), ("channel", 10), ("hollow", 340)])
def test_every_published_property(section, reference, agree, table, count):
    rows = [row for row in reference(f"data/published_{table}.csv") if row["family"] != "TFB"]
    assert len(rows) == count
    for published in rows:
        row = section(published["designation"])
        row |= {"ZyR": row["Zy"], "ZyL": row["Iy"] / row["xL"], "J_alt": row["J"]}
        if table == "channel":
            higher, why = 1e3 * published.pop("J_1e3mm4"), "two sets are in print, and ours is the lower"
            agree("Steel makers' tables", "J of channels", row["J"], higher, (0.9, 1 + PRINTED), why=why)
        for header, value in published.items():
            if isinstance(value, int | float):
                name, unit = header.rsplit("_", 1)
                scale = float(unit[:3]) if unit.startswith("1e") else 1.0
                quantity, tolerance, why = f"properties of {SHAPES[table]}", PRINTED, ""
                if (table, name) == ("channel", "Iw"):
                    quantity, tolerance, why = "Iw of channels", CHANNEL_IW, "ours is the thin-walled value"
                case = (row["section"], name)
                agree(
                    "Steel makers' tables", quantity, row[name], value * scale, tolerance, case=case, why=why
                )


def test_welded_box():
    box = properties("box", d=400, b=300, tf=20, tw=10)
    assert box["Ag"] == pytest.approx(400 * 300 - 360 * 280)
    assert box["Ix"] == pytest.approx((300 * 400**3 - 280 * 360**3) / 12)
    assert box["Sy"] == pytest.approx((400 * 300**2 - 360 * 280**2) / 4)
    assert box["J"] == pytest.approx(4 * (380 * 290) ** 2 / (2 * 290 / 20 + 2 * 380 / 10))
    assert box["C"] == pytest.approx(2 * 380 * 290 * 10)
    assert box["Iw"] == 0


def steel_height(shape, x, d, b, tf, tw, r):
    """The total height of steel on the vertical line at each x from the left edge."""

    def fillet(from_face, radius):
        return radius - np.sqrt(radius**2 - np.clip(radius - from_face, 0, radius) ** 2)

    if shape == "rhs":
        edge = np.minimum(x, b - x)
        hole = np.where(edge > tw, d - 2 * tf - 2 * fillet(edge - tw, max(r - tf, 0)), 0)
        return d - 2 * fillet(edge, r) - hole
    from_web = x - tw if shape == "channel" else np.abs(x - b / 2) - tw / 2
    return np.where(from_web < 0, d, 2 * tf + 2 * fillet(from_web, r))


@settings(max_examples=60)
@given(
    shape=st.sampled_from(["rolled-i", "channel", "rhs"]),
    d=st.integers(120, 900),
    b=st.integers(80, 400),
    tf=st.integers(3, 30),
    tw=st.integers(3, 30),
    r=st.integers(0, 25),
)
def test_minor_axis_properties_match_integration(shape, d, b, tf, tw, r):
    tf = tw if shape == "rhs" else tf
    dx = 1 / 100
    x = (np.arange(b * 100) + 0.5) * dx
    dA = steel_height(shape, x, d, b, tf, tw, r) * dx
    centroid = dA @ x / dA.sum()
    equal_areas = x[np.searchsorted(dA.cumsum(), dA.sum() / 2)]
    Iy = dA @ (x - centroid) ** 2
    integrated = dA.sum(), Iy, Iy / max(centroid, b - centroid), dA @ np.abs(x - equal_areas)
    row = properties(shape, d, b, tf, tw, r)
    assert [row[key] for key in ("Ag", "Iy", "Zy", "Sy")] == pytest.approx(integrated, rel=1e-5)


def prandtl_torsion_constant(shape, d, b, tf, tw, r):
    """J from the stress function on a unit grid, by finite differences and conjugate gradients."""
    x, y = np.meshgrid(np.arange(b + 1.0), np.arange(d + 1.0))
    from_edge = np.minimum(y, d - y)
    inside = (from_edge < steel_height(shape, x, d, b, tf, tw, r) / 2) | (
        np.abs(x - (tw if shape == "channel" else b) / 2) < tw / 2
    )
    inside &= (x > 0) & (x < b) & (from_edge > 0)
    phi, residual = np.zeros_like(x), 2.0 * inside
    direction = residual.copy()
    while (size := np.sum(residual**2)) > 1e-8:
        neighbours = sum(np.roll(direction, step, axis) for step in (1, -1) for axis in (0, 1))
        stiffness = (4 * direction - neighbours) * inside
        step = size / np.sum(direction * stiffness)
        phi += step * direction
        residual = residual - step * stiffness
        direction = residual + np.sum(residual**2) / size * direction
    return 2 * phi.sum()


@pytest.mark.parametrize("shape", ["rolled-i", "channel"])
@pytest.mark.parametrize(
    "outline",
    [
        (240, 140, 24, 16, 0),  # within the junction formulae's range
        (240, 140, 16, 48, 0),  # a web much thicker than the flanges
        (200, 160, 12, 120, 0),
        (260, 200, 14, 14, 70),  # huge fillets
        (220, 48, 80, 16, 0),  # flanges thicker than they are wide
    ],
)
def test_open_torsion_constant_is_safe_for_any_proportions(shape, outline):
    exact = prandtl_torsion_constant(shape, *outline)
    assert 0.1 * exact < properties(shape, *outline)["J"] < 1.02 * exact
