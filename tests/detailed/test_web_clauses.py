"""The web clauses against the standard's table, published capacities and arithmetic."""

import math
import re

import numpy as np
import polars as pl
import pytest
from detailed.webs import alpha_c, catalog_for
from hypothesis import given, seed, settings
from hypothesis import strategies as some

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.checks.detailed.screening import pack_sections
from steelsieve.kernels.nzs3404.detailed.records import DETAIL
from steelsieve.kernels.nzs3404.detailed.webs import bearing, panels, plate, stiffeners
from steelsieve.kernels.nzs3404.detailed.webs.stock import STOCK


def product(slenderness, aspect):
    alpha_v = panels.stiffened_buckling_factor(slenderness, aspect)
    return alpha_v * panels.tension_field_factor(alpha_v, aspect)


@pytest.mark.parametrize(
    ("slenderness", "aspect", "printed"),
    [
        (90, 1.75, 1.0),
        (90, 2.0, 0.991),
        (150, 1.0, 0.816),
        (180, 0.5, 0.997),
        (200, 3.0, 0.407),
        (270, 0.75, 0.767),
    ],
)
def test_cells_of_table_5_11_5_2(slenderness, aspect, printed):
    assert product(slenderness, aspect) == pytest.approx(printed, abs=5e-4)


def test_all_of_table_5_11_5_2(shared, agree):
    text = (shared / "standards" / "nzs3404.txt").read_text(encoding="utf-8")
    table = text[text.index("| | 0.3 | 0.5 | 0.75 | 1.0 | 1.25 |") :].splitlines()[:20]
    aspects, *rows = ([float(cell) for cell in re.findall(r"[\d.]+", line)] for line in table)
    cells = [
        (row[0], aspect, cell) for row in rows for aspect, cell in zip(aspects[:10], row[1:], strict=False)
    ]
    assert len(cells) == 148  # the other ten are of unstiffened webs
    ours, printed = [product(*cell[:2]) for cell in cells], [cell[2] for cell in cells]
    agree("NZS 3404", "αv αd, Table 5.11.5.2", ours, printed, absolute=5e-4)


@pytest.mark.parametrize(
    ("aspect", "longitudinal", "limit"),
    [
        *((3.0, 0, 200), (1.0, 0, 200), (0.8, 0, 250), (0.741, 0, 200 / 0.741), (0.74, 0, 270)),
        *((2.41, 1, 200), (2.4, 1, 250), (0.8, 1, 312.5), (0.74, 1, 340), (1.51, 2, 250), (1.5, 2, 400)),
    ],
)
def test_limits_of_slenderness(aspect, longitudinal, limit):
    assert plate.slenderness_limit(aspect, longitudinal) == pytest.approx(limit)


def per_mm(names):
    """Each section's design capacities in yield and buckling for a millimetre of width, in kN."""
    catalogue = load_catalogue()
    rows = np.array([catalogue.named(name, "300") for name in names])
    seat, found = bearing.Seat(100.0, math.inf, bearing.BOTH_HELD), []
    for section in pack_sections(catalogue.frame, rows):
        each = bearing.bearing_capacity(section, plate.web_of(section, 0), np.zeros(1, DETAIL)[0], seat)
        found.append(
            {"phiRby_per_bbf": 0.9e-3 * each.Rby / each.bbf, "phiRbb_per_bb": 0.9e-3 * each.Rbb / each.bb}
        )
    return found


def test_every_published_bearing_capacity(shared, agree):
    rows = pl.read_csv(shared / "reference" / "hot_rolled_published.csv", infer_schema=False)
    rows = rows.filter(topic="web_bearing")
    assert rows.height > 40 and set(rows["grade"]) == {"300"}
    ours = [each[name] for each, name in zip(per_mm(rows["section"]), rows["quantity"], strict=True)]
    agree("ASI tables and worked examples", "web bearing", ours, rows["value"].cast(float))


def capacities(**cells):
    return steelsieve.capacities(pl.DataFrame(cells), catalog=catalog_for(cells)).row(0, named=True)


@pytest.mark.parametrize(
    ("section", "d", "tf", "buckling", "yielding"),
    # ASI Design Capacity Tables, volume 1 (1999), Tables 5.2-5, 5.2-6 and 5.2-9, in kN/mm.
    [
        ("610UB125", 612, 19.6, 1.07, 4.02),
        ("310UC158", 327, 25.0, 3.47, 5.30),
        ("250PFC", 250, 15.0, 1.45, 2.88),
    ],
)
def test_bearing_capacities_at_an_end_and_within(section, d, tf, buckling, yielding):
    found = capacities(section=section, grade="300", bearing_mm=80)
    for column, sides in (("phi_rb_end_kn", 1), ("phi_rb_interior_kn", 2)):
        bbf = 80 + sides * 2.5 * tf
        expected = min(yielding * bbf, buckling * (bbf + sides * (d - 2 * tf) / 2))
        assert found[column] == pytest.approx(expected, rel=0.01)
    assert "both flanges taken as held" in found["notes"]


def test_bearing_capacities_of_a_hollow_section():
    # t = 5 and r = 12.5, so ks = 4, d5 = 175 and kv = 35.
    found = capacities(section="200x100x5RHS", grade="C350", bearing_mm=100)
    at_end = 2 * (100 + 2.5 * 12.5 + 87.5) * 5 * 350 * (math.sqrt(18) - 4)
    left = 1 - (1 / 4 + 0.5 / 35) ** 2
    within = 2 * (100 + 62.5 + 175) * 5 * 350 * 0.125 * (1 + left * (1 + 4 / 35 - left * 0.25 / 35**2))
    assert found["phi_rb_end_kn"] == pytest.approx(0.9e-3 * at_end)
    assert found["phi_rb_interior_kn"] == pytest.approx(0.9e-3 * within)
    # Here buckling governs: d5 / t = 45, so λn is 3.8 or 3.5 times 45 √1.4.
    slender = capacities(section="200x100x4RHS", grade="C350", bearing_mm=100)
    for column, factor, bb in (
        ("phi_rb_end_kn", 3.8, 100 + 25 + 90),
        ("phi_rb_interior_kn", 3.5, 100 + 50 + 180),
    ):
        assert slender[column] == pytest.approx(0.9e-3 * alpha_c(factor * 45 * 1.4**0.5) * 2 * bb * 4 * 350)


def test_stiffened_shear_capacities():
    found = capacities(section="G1200x8", stiffener_spacing_mm=1200)
    alpha_f = 1.6 - 0.6 / math.sqrt(1 + 40 * 250 * 25**2 / (1200**2 * 8))
    assert found["phi_vv_kn"] == pytest.approx(0.9 * 1440 * 0.816 * alpha_f, rel=1e-3)
    assert found["phi_vv_end_panel_kn"] == pytest.approx(0.9 * 1440 * (82 / 150) ** 2 * 1.75 * alpha_f)
    assert "phi_rb_end_kn" not in found
    # A box has no outstand, so αf is 1.
    assert capacities(section="Twin", stiffener_spacing_mm=3600)["phi_vv_kn"] == pytest.approx(
        0.9 * 2880 * 0.510, rel=1e-3
    )
    too_far = capacities(section="Twin", stiffener_spacing_mm=3601)
    assert (
        too_far["phi_vv_kn"] == pytest.approx(0.9 * 2880 * 0.299, rel=1e-3)
        and "do not count" in too_far["notes"]
    )


def test_capacities_say_what_they_cannot_give():
    assert "scope" not in capacities(section="G1600x8", stiffener_spacing_mm=1600)["notes"]
    assert "thinner than 5.10.4" in capacities(section="G1608x8", stiffener_spacing_mm=1608)["notes"]
    for section in ("88.9x4.0CHS", "155CT48.4"):
        found = capacities(section=section, bearing_mm=100)
        assert found["phi_rb_end_kn"] is None and "no bearing capacity" in found["notes"]


def test_the_stock_is_the_catalogues():
    flats = load_catalogue().frame.filter(shape="flat").select("d", "b").unique().rows()
    assert set(map(tuple, STOCK.tolist())) == {(b, t) for b, t in flats if t >= 5 and 4 * t <= b <= 15 * t}
    assert len(STOCK) < 63  # each has a bit


@seed(1)
@settings(max_examples=200, deadline=None, database=None)
@given(some.floats(40, 400), some.floats(0.2, 3.0), some.floats(0.5, 1.0))
def test_closer_stiffeners_never_weaken_a_web_or_ask_less_stiffness(slenderness, aspect, closer):
    assert min((82 / slenderness) ** 2, 1) <= product(slenderness, aspect) <= 1 + 1e-12
    assert product(slenderness, aspect * closer) >= product(slenderness, aspect) - 1e-12
    assert stiffeners.least_stiffness(1000, 8, 1000 * aspect * closer) >= stiffeners.least_stiffness(
        1000, 8, 1000 * aspect
    )
