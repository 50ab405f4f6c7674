"""Seeded random struts and ties against the twin, and the batch against itself."""

from collections import Counter
from random import Random

import polars as pl
import pytest
from detailed import brace_twin
from detailed.braces import CONNECTIONS, random_tables, rows_of

import steelsieve

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")


def random_brace(rng, name, s):
    holes = rng.choice((None, 1, 2))
    cells = {
        "member": name,
        "section": s["section"],
        "grade": s["grade"],
        "ends": "PP",
        "length_mm": round(min(s["rx"], s["ry"]) * rng.uniform(20, 260)) + 200,
        "end_connection": rng.choice((None, "concentric", *CONNECTIONS[s["shape"]] * 2)),
        "end_bolts": rng.choice((None, None, 1, 2)),
        "gusset_mm": rng.choice((None, 0.0, 16.0)),
        "bolt_hole_count": holes,
        "bolt_hole_diameter_mm": holes and 0.15 * s["d"],
    }
    capacity = brace_twin.Nc(s, cells["length_mm"] / min(s["rx"], s["ry"]))
    return s, cells, capacity * rng.uniform(0.01, 0.6)


def test_every_ratio_of_struts_and_ties():
    rng, rows = Random(7), rows_of(*CONNECTIONS)
    braces = [random_brace(rng, f"B{i}", rng.choice(rng.choice([*rows.values()]))) for i in range(1500)]
    forces = [
        {"member": cells["member"], "case": case, "x_mm": x, "compression_kn": sign * N / 1000}
        for _, cells, N in braces
        for case, sign in (("push", 1), ("pull", -1))
        for x in (0, cells["length_mm"])
    ]
    members = pl.DataFrame([cells for _, cells, _ in braces], infer_schema_length=None)
    table = steelsieve.check(members, pl.DataFrame(forces), detail=True)
    ours, reached = table.partition_by("member", as_dict=True), Counter()
    for s, cells, N in braces:
        route, expected = brace_twin.strut(s, cells, N)
        found = dict(ours[cells["member"],].select("check", "utilisation").rows())
        reached[s["shape"], route] += 1
        if not expected:
            assert "fail" in ours[cells["member"],]["status"]
            continue
        expected |= brace_twin.tie(s, cells, N)
        found = {check: ratio for check, ratio in found.items() if ratio is None or ratio > 1e-9}
        assert found == pytest.approx(expected, rel=1e-7), (cells, route)
    assert len(reached) == 13
    assert min(reached.values()) >= 10


def test_size_takes_the_lightest_that_screen_passes_and_check_agrees():
    members, forces = random_tables(60, "A", seed=3)
    built_in = ~pl.col("section").str.contains("Laced|Battened|Mono")
    members = members.filter(built_in).with_columns(
        candidates=pl.lit("EA UA BT PFC 2EA UC"), grade=pl.lit("300")
    )
    members = members.drop("section", "end_connection")
    forces = forces.filter(pl.col("member").is_in(members["member"].implode()))
    screened, sized = steelsieve.screen(members, forces), steelsieve.size(members, forces)
    lightest = screened.filter(status="pass").group_by("member").agg(pl.col("mass_kg").min())
    assert dict(lightest.rows()) == dict(sized.filter(status="pass").select("member", "mass_kg").rows())
    assert lightest.height >= 20

    # Sections share tiles when screened, and are alone when checked.
    sample = screened.sample(fraction=1.0, shuffle=True, seed=1).unique("member", keep="first").sort("member")
    alone = steelsieve.check(members.join(sample.select("member", "section"), on="member"), forces).sort(
        "member"
    )
    assert alone["utilisation"].to_list() == pytest.approx(sample["utilisation"].to_list(), rel=1e-12)
    assert alone["status"].to_list() == sample["status"].to_list()


def test_a_plain_section_gets_the_same_ratios_from_either_scan():
    members, forces = random_tables(60, "A", seed=4)
    kept = "member length_mm ends top_restraints_m bottom_restraints_m lex_mm ley_mm deflection_limit"
    members = members.select(*kept.split(), end_connection=pl.lit("concentric"))
    plain, mixed = (
        steelsieve.screen(members.with_columns(candidates=pl.lit(f"UB TFB PFC SHS {more}")), forces)
        for more in ("", "EA")
    )
    both = plain.join(mixed, on=["member", "section", "grade"])
    assert both.height == plain.height
    assert both["utilisation_right"].to_list() == pytest.approx(both["utilisation"].to_list(), rel=1e-9)
    assert both["status_right"].to_list() == both["status"].to_list()
