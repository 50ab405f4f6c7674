"""Every two features on one member, and all of those members in one file."""

import polars as pl
import pytest
from mixes.features import beam, pairs, run, tables

# Each feature, and those with which docs/checks.md says that it is not covered.
APART = {
    "cold": "category composite frequency holes taper hinges",
    "taper": "category composite frequency fatigue bearing openings hinges",
    "composite": "category fatigue openings holes hinges",
    "openings": "frequency fatigue",
}
FEW = {"UB": "200UB29.8 610UB125", "C": "C20015 C35030", "Girder": "Girder"}


@pytest.fixture(scope="module")
def given():
    beams = [beam(*each) for each in pairs()]
    return tables([(row | {"candidates": FEW[row["candidates"]]}, forces) for row, forces in beams])


@pytest.fixture(scope="module")
def screened(given):
    return run("screen", *given)


def test_which_pairs_are_covered(screened):
    heaviest = screened.filter(pl.col("member").is_last_distinct(), pl.col("status") != "pass")
    apart = {frozenset((one, other)) for one, others in APART.items() for other in others.split()}
    assert {frozenset(name.split("+")) for name in heaviest["member"]} == apart
    assert set(heaviest["status"]) == {"not_covered"}
    assert heaviest["notes"].str.contains("not covered").all()


def test_no_feature_hides_another_s_check(screened):
    two = screened.filter(pl.col("member").str.contains(r"\+"), status="pass")
    two = two.with_columns(alone=pl.col("member").str.split("+")).explode("alone")
    two = two.filter(
        (pl.col("alone") == "composite") | ~pl.col("member").str.contains("composite")
    )  # it helps
    both = two.join(screened, left_on=["alone", "section"], right_on=["member", "section"], suffix="_alone")
    assert both["member"].n_unique() > 60 and set(both["status_alone"]) == {"pass"}
    assert (both["utilisation"] >= 0.999 * both["utilisation_alone"]).all()


def test_size_takes_the_first_pass_of_screen(given, screened):
    same = ["member", "section", "utilisation", "check", "case"]
    first = screened.filter(status="pass").filter(pl.col("member").is_first_distinct())
    assert run("size", *given).filter(status="pass").select(same).equals(first.select(same))
