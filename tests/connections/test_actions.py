# ruff: noqa: C408
"""The actions that a connection is designed for."""

import polars as pl
from connections.support import M20, Schedule, ratios, table
from pytest import approx

from steelsieve.checks.connections.job import prepare_connections
from steelsieve.checks.job import RunOptions
from steelsieve.loads.options import LoadOptions
from steelsieve.optimise import layouts

GROUP = M20 | dict(type="bolt-group", rows=4, columns=2, gauge_mm=90, plate_mm=20)


def test_minimum_design_actions():
    light = dict(beam="310UB40.4", shear_kn=10)
    rows = ratios(
        GROUP | light,
        GROUP | light | dict(minimum_for="none"),
        GROUP | light | dict(minimum_for="250UB25.7"),
        GROUP | light | dict(shear_kn=60),
    )
    # CalcTree's template has 48.0 kN. The 250UB25.7 has φVv = 214 kN.
    assert [8 * 92.6 * row["bolt shear"] for row in rows] == approx([48.0, 10, 0.15 * 214.3, 60], rel=0.003)
    (rigid,) = ratios(dict(type="welded-moment", beam="310UB40.4", moment_knm=5))
    (splice,) = ratios(dict(type="splice", beam="310UC158", moment_knm=20, tension_kn=-600))
    assert rigid["beam axial force with moment"] == approx(0.5)
    assert splice["beam net section"] >= 0.3 + 0.3 - 1e-9  # both at once, 9.1.4.1(b)(vii)


def test_minimum_axial_forces():
    brace = M20 | dict(type="brace-gusset", rows=2, columns=1, beam="100x100x5.0SHS")
    rows = ratios(
        brace | dict(tension_kn=5),
        brace | dict(compression_kn=5, effective_length_m=5),
        brace | dict(tension_kn=5, beam="M20 ROD"),
    )
    # φNt = 0.9 × 1814 × 350; λn = 154.6 gives αc = 0.302; the rod has 0.9 × 314 × 240.
    assert [2 * 92.6 * row["bolt shear"] for row in rows] == approx(
        [0.3 * 571.5, 0.3 * 0.302 * 571.5, 67.8], rel=0.01
    )


add = Schedule(**M20, weld_mm=8, plate_mm=10).add
SIDE_PLATE = dict(type="web-side-plate", beam="310UB40.4", rows=3, columns=1)  # φNs 1428 and φNt 1500 kN
TIES = [
    (add(SIDE_PLATE, tension_kn=30, shear_kn=2.9), 0.3 * 1499.8),
    (add(SIDE_PLATE, tension_kn=30, shear_kn=3.1), 30),
    (add(SIDE_PLATE, tension_kn=-72, shear_kn=71), -0.3 * 1427.8),
    (add(SIDE_PLATE, tension_kn=-71, shear_kn=70), -71),
    (add(SIDE_PLATE, tension_kn=-72, shear_kn=73), -72),
]
SLENDER = add(SIDE_PLATE, compression_kn=30, effective_length_m=6)
BASE = dict(type="base-plate", beam="250UC72.9", columns=2, pitch_mm=360, gauge_mm=140, overhang_mm=20)
SHAKEN_BASE = add(BASE, compression_kn=100, shear_kn=5, category=4)


def test_a_strut_or_tie_on_a_simple_end_has_a_minimum_axial_force():
    for entry, force in TIES:
        assert max(entry.cases()["N"], key=abs) / 1e3 == approx(force, rel=1e-4)
    # ry = 38.3 and kf = 0.952 give λn = 172.9, for which Table 6.3.3(2) has 0.228 at αb = 0.
    assert SLENDER.cases()["N"].min() / 1e3 == approx(-0.3 * 0.228 * 1427.8, rel=0.01)


def test_a_base_that_carries_earthquake_shear_has_the_minimum():
    assert SHAKEN_BASE.cases()["V"].max() == approx(0.15 * 0.54 * 320 * 253.8 * 8.6)


def test_a_buildings_members_bring_their_earthquake_their_taper_and_their_attachment():
    members = table(
        dict(member="beam", section="310UB40.4", end_depth_mm=200),
        dict(member="angle", section="150x100x10UA", end_connection="short-leg"),
        dict(member="equal", section="100x100x8EA", end_connection="short-leg"),
        dict(member="pair", section="2x100x100x8EA", end_connection="one-side"),
        dict(member="welded", section="310UB40.4"),
    ).drop("connection")
    forces = members.select("member", case=pl.lit("1.0G+Eu"), tension_kn=pl.Series([0, 5, 5, 5, 0]))
    forces = forces.with_columns(vy_kn=(pl.col("tension_kn") == 0) * 5)
    brace = M20 | dict(type="brace-gusset", end="start", rows=3, columns=1, plate_mm=16, weld_mm=8)
    plate = M20 | SIDE_PLATE | dict(beam=None, plate_mm=10, weld_mm=8)
    ends = table(
        plate | dict(member="beam", minimum_for="200UB18.2"),
        *(brace | dict(member=name, minimum_for="none") for name in ("angle", "equal", "pair")),
        plate | dict(member="welded", end="start", weld_category="GP"),
    )
    job = prepare_connections([ends, members.with_columns(length_m=3), forces], LoadOptions(), RunOptions())
    assert job.cases.filter(number=0)["V"].abs().max() == approx(0.15 * 0.54 * 320 * 304 * 6.1)
    found = layouts.connect(job).table
    reasons = [None, "tapers", "end_connection", None, "end_connection", "SP welds"]
    assert found["status"].to_list() == ["not_covered" if each else "pass" for each in reasons]
    assert all(each in notes for each, notes in zip(reasons, found["notes"], strict=True) if each)
