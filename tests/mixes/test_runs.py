"""Mixed members through chunks, reports, groups and `connect`."""

import polars as pl
import pytest
from mixes.features import beam, run, tables
from pytest import approx

from steelsieve import InputError

ULTIMATE = ("uls",)
PHI_MS = 182.0  # 310UB40.4, as published


def test_forces_read_in_chunks_are_raised_to_overstrength(tmp_path):
    beams = [beam(section="310UB40.4"), beam("overstrength", section="310UB40.4", overstrength=7)]
    members, forces, combinations = tables(beams, ULTIMATE)
    forces.write_parquet(tmp_path / "forces.parquet")
    found = run("check", members, tmp_path / "forces.parquet", combinations, chunk_size=1)
    assert found["status"].to_list() == ["pass", "fail"]
    assert found["utilisation"][1] == approx(7 * 30 / PHI_MS, rel=0.01)


def test_a_chunk_of_detailed_members_beside_cold_formed_ones():
    given = tables([beam("holes", section="310UB40.4"), beam("cold", section="C20015")], ULTIMATE)
    assert run("check", *given, chunk_size=1).equals(run("check", *given))


def test_a_design_with_too_many_sizes_has_a_report(tmp_path):
    beams = [beam(member=name, candidates=name) for name in ("310UB40.4", "360UB44.7")]
    found = run("size", *tables(beams, ULTIMATE), max_sizes=1, report=tmp_path / "report.html")
    assert sorted(found["status"]) == ["fail", "pass"]
    assert "no design has so few sizes" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_group_of_both_kinds_needs_a_candidate_in_common():
    with pytest.raises(InputError, match="no section suits every member"):
        run("size", *tables([beam(group="g"), beam("cold", group="g")], ULTIMATE))


def test_a_connection_does_not_pass_on_what_its_member_alone_was_checked_for():
    beams = [beam(*name, section="310UB40.4") for name in ([], ["taper"], ["fatigue"], ["fire"])]
    ends = pl.DataFrame(
        [
            ("shallow", "taper", "start", None, "not_covered", "tapers to a lesser depth"),
            ("deep", "taper", "end", None, "pass", ""),
            ("on a taper", "plain", "end", "taper", "not_covered", "the support varies in depth"),
            ("cycled", "fatigue", "end", None, "not_covered", "not covered: fatigue"),
            ("rated", "fire", "end", None, "pass", "11.10.1"),
        ],
        ["connection", "member", "end", "support", "status", "note"],
        orient="row",
    )
    asked = ends.drop("status", "note").with_columns(type=pl.lit("welded-moment"))
    found = run("connect", asked, *tables(beams, ("uls", "fire", "fatigue")))
    assert found["status"].to_list() == ends["status"].to_list()
    assert found["notes"].str.contains(ends["note"], literal=True).all()
