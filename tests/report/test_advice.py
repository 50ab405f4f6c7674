"""What would help, against the sizes that a user gets by making the change."""

import polars as pl
import pytest
from members.one_member import span

import steelsieve
from steelsieve._commands.documents import report_findings
from steelsieve._commands.starting import new_run

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")

RESTRAINT, GRADE = "One more restraint", "Grade "


def tables(forces, **cells):
    members = pl.DataFrame([{"member": "B", "length_m": 6.0, "candidates": "UB UC"} | cells])
    return members, pl.DataFrame({"member": "B"} | forces, strict=False)


def advice(*inputs, command="size"):
    outcome = new_run(command, inputs, {}).members().outcome
    return report_findings(command, outcome, {}, "").advice


def about(found, change):
    return found.filter(pl.col("text").str.starts_with(change)).row(0, named=True)


def size(*inputs):
    return steelsieve.size(*inputs).row(0, named=True)


@pytest.mark.parametrize(
    ("forces", "cells", "changed"),
    [
        (span(uniform=30.0), {}, {"top_restraints_m": "3F"}),
        (span(uniform=-30.0), {"top_restraints_m": "continuous"}, {"bottom_restraints_m": "3F"}),
        ({"compression_kn": [900]}, {}, {"ley_m": 3.0}),
    ],
)
def test_a_restraint_saves_what_sizing_with_it_saves(forces, cells, changed):
    before, after = size(*tables(forces, **cells)), size(*tables(forces, **cells, **changed))
    found = about(advice(*tables(forces, **cells)), RESTRAINT)
    assert after["mass_kg"] < before["mass_kg"]
    assert found["section"] == after["section"]
    assert found["saving_kg"] == pytest.approx(before["mass_kg"] - after["mass_kg"])
    assert f"from {before['section']} to {after['section']}" in found["text"]


def test_the_next_grade_saves_what_sizing_in_it_saves():
    forces, cells = {"compression_kn": [3200]}, {"length_m": 2.0}
    before, after = size(*tables(forces, **cells)), size(*tables(forces, grade="350", **cells))
    found = about(advice(*tables(forces, **cells)), "Grade 350")
    assert found["saving_kg"] == pytest.approx(before["mass_kg"] - after["mass_kg"]) != 0


def test_there_is_no_grade_above_the_highest():
    found = advice(*tables({"compression_kn": [900]}, grade="350"))
    assert [text[: len(RESTRAINT)] for text in found["text"]] == [RESTRAINT]


def test_neither_change_helps_deflection():
    members, forces = tables(span(uniform=10.0) | {"case": "w"}, deflection_limit=800, leb_m=0.0)
    both = pl.DataFrame({"combination": ["u", "s"], "limit_state": ["uls", "sls"], "w": [1.2, 1.0]})
    assert size(members, forces, both)["check"] == "deflection"
    found = advice(members, forces, both)
    assert found["saving_kg"].to_list() == [0, 0]
    assert all("leaves the utilisation" in text for text in found["text"])


def test_a_member_that_strength_governs_gets_no_advice():
    assert advice(*tables(span(uniform=30.0), top_restraints_m="continuous")).is_empty()


def test_check_says_what_becomes_of_the_given_section():
    inputs = tables(span(uniform=30.0), section="310UB40.4")
    braced = steelsieve.check(*tables(span(uniform=30.0), section="310UB40.4", top_restraints_m="3F"))
    text = about(advice(*inputs, command="check"), RESTRAINT)["text"]
    assert (
        f"310UB40.4 from {steelsieve.check(*inputs)['utilisation'][0]:.3f} to {braced['utilisation'][0]:.3f}"
        in text
    )


def test_a_restraint_can_rescue_a_member_with_no_section():
    inputs = tables(span(uniform=25.0), candidates="310UB40.4")
    assert size(*inputs)["status"] == "no_section"
    assert about(advice(*inputs), RESTRAINT)["text"].endswith("It lets 310UB40.4 pass.")
