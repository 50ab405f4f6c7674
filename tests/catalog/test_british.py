import polars as pl
import pytest

import steelsieve
from steelsieve.catalog import UnknownName, load_catalogue


@pytest.fixture(scope="module")
def existing():
    return load_catalogue(existing=True)


def test_they_match_their_source(existing, reference):
    ours = {
        "d_mm": "d",
        "bf_mm": "b",
        "tf_mm": "tf",
        "tw_mm": "tw",
        "r1_mm": "r",
        "r2_mm": "r2",
        "family": "family",
    }
    for source in reference("data/sections_british.csv"):
        row = existing.frame.row(existing.named(source["designation"]), named=True)
        assert all(source[theirs] == row[name] for theirs, name in ours.items()), source


def test_their_areas_give_the_published_masses(existing, catalogue):
    british = existing.frame[catalogue.frame.height :]
    error = (british["Ag"] * 7850e-6 / british["mass_kg_m"] - 1).abs()
    assert british.height == 151
    assert error.filter(british["family"] != "RSC").max() < 0.012 and error.max() < 0.03


def test_a_taper_channel_against_its_trapezoids():
    row = {
        "section": "T",
        "shape": "channel",
        "grade": "300",
        "d_mm": 200,
        "b_mm": 80,
        "tf_mm": 12,
        "tw_mm": 8,
    }
    listed = steelsieve.sections("T", catalog=pl.DataFrame([row | {"slope_deg": 5}])).row(0, named=True)
    # Each outstand is 72 mm wide, and loses 0.0875 mm of thickness for each mm beyond its middle.
    wedge = 2 * 0.0875 * 72**3 / 12
    area, first = 1600 + 1728, 1600 * 4 + 1728 * 44 - wedge
    second = 200 * 8**3 / 3 + 24 * (80**3 - 8**3) / 3 - 2 * 44 * wedge
    assert (listed["ag_mm2"], listed["iy_mm4"]) == pytest.approx((area, second - first**2 / area), rel=1e-4)


def test_no_name_changes_its_meaning(existing, catalogue):
    assert existing.frame.head(catalogue.frame.height).equals(catalogue.frame)
    assert existing.candidates("UB UC").rows.tolist() == catalogue.candidates("UB UC").rows.tolist()
    with pytest.raises(UnknownName, match="assess"):
        catalogue.named("305x165x40UB")
    own = {
        "section": "305x165x40UB",
        "shape": "RSJ",
        "family": "RSJ",
        "d_mm": 300,
        "b_mm": 150,
        "tf_mm": 14,
        "tw_mm": 8,
    }
    mine = load_catalogue([pl.DataFrame([own])], existing=True)
    assert mine.frame["d"][mine.named("305x165x40UB")] == 300
    assert mine.candidates("RSJ").rows.tolist() == [mine.named("305x165x40UB")]


def test_sections_lists_them_only_by_name():
    assert steelsieve.sections("RSJ", "254x254x73UC").height == 14
    assert "RSJ" not in steelsieve.sections(withdrawn=True)["family"]
