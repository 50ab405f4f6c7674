"""Seismic design through every command, and against the slow search."""

import re

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from seismic.frames import EXAMPLE, KINDS, diagram, run, subassembly, table

import steelsieve
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.cli import main
from steelsieve.loads.options import LoadOptions
from steelsieve.optimise import exact
from steelsieve.optimise.by_screening import pick_lightest

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.fixture(scope="module")
def sized():
    return steelsieve.size(*EXAMPLE)


def _random_members(seed, count=60):
    random, members, forces = np.random.default_rng(seed), [], []
    for number in range(count):
        name, role = f"m{number}", random.choice(["beam", "column", "brace", "link", ""])
        length = round(random.uniform(0.5, 1.5) if role == "link" else random.uniform(2, 8), 2)
        cells = {
            "category": random.choice(["1", "2", "3", "4"]),
            "role": role or None,
            "group": f"g{number // 3}" * (number % 2) or None,
        }
        cells |= {"top_restraints_m": random.choice(["continuous", "none"]), "candidates": "UB UC WC"}
        members.append({"member": name, "length_m": length, "ends": "FF"} | cells)
        axial = 0 if role in ("beam", "link") else 1500
        forces += diagram(
            name, "G", length, N=random.uniform(0, axial), w=random.uniform(0, 20) * (role == "beam")
        )
        forces += diagram(
            name, "E", length, N=random.uniform(0, axial / 2), M=tuple(random.uniform(-300, 300, 2))
        )
    return table(members), table(forces)


@settings(max_examples=4)
@given(st.integers(0, 10_000), st.sampled_from([0.8, 1.0]))
def test_the_walk_finds_what_a_screen_of_everything_does(seed, limit):
    job = prepare(
        _random_members(seed), LoadOptions(case=KINDS), RunOptions(limit=limit), given_sections=False
    )
    (_, chosen, lighter), (_, slow, slow_lighter) = exact.search(job), pick_lightest(job)
    for name in ("row", "utilisation", "check", "rules", "provision_rule"):
        assert chosen[name].tolist() == slow[name].tolist()
    assert lighter["row"].tolist() == slow_lighter["row"].tolist()
    assert ((lighter["rules"] != 0) | (lighter["utilisation"] > limit)).tolist() == (
        (slow_lighter["rules"] != 0) | (slow_lighter["utilisation"] > limit)
    ).tolist()
    assert len(set(chosen["row"])) > 5


def test_the_example_passes_and_checks_alike_when_fed_back(sized):
    assert set(sized["status"]) == {"pass"} and sized.height == 54
    again = steelsieve.check(*EXAMPLE, sized)
    assert again["utilisation"].to_list() == pytest.approx(sized["utilisation"].to_list())
    assert again["earthquake_factor"].equals(sized["earthquake_factor"])


def test_the_order_of_rows_does_not_matter(sized):
    members, forces, joints, combinations = (
        pl.read_csv(path, infer_schema=False).reverse() for path in EXAMPLE
    )
    again = steelsieve.size(members, forces, joints, combinations).reverse()
    assert again["section"].equals(sized["section"])
    assert again["utilisation"].to_list() == pytest.approx(sized["utilisation"].to_list())


def test_a_heavier_beam_fails_its_columns(sized):
    heavier = table([{"member": f"MRF-Beam-{bay}1", "section": "530UB92.4"} for bay in ("AB", "BC")])
    found = steelsieve.check(*EXAMPLE, sized, heavier).filter(pl.col("status") != "pass")
    assert "MRF-Col-A1" in found["member"] and all("MRF-Col" in name for name in found["member"])


def test_other_aims_keep_the_sections_that_capacity_design_had(sized):
    found = steelsieve.size(*EXAMPLE, minimise="depth")
    assert found["section"][:-1].equals(sized["section"][:-1]) and set(found["status"]) == {"pass"}


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (
            "MRF-Col-B1",
            ["Beam hinges at overstrength", "Panel zone", "Doubler plate", "seismic flange slenderness"],
        ),
        ("EBF-Link-1", ["Greatest stiffener spacing", "link rotation"]),
        ("CBF-Beam-A1", ["Load at the apex", "Yielding members"]),
    ],
)
def test_the_sheet_works_the_result(member, words, sized, capsys):
    assert main(["explain", *EXAMPLE, "--member", member]) == 0
    text, row = capsys.readouterr().out, sized.filter(member=member).row(0, named=True)
    assert [each for each in words if each not in text] == []
    assert re.search(rf"{re.escape(row['check'])} .*{row['utilisation']:.3f}", text)


def test_a_sheet_for_a_stronger_beam_than_was_designed_for_does_not_pass(capsys):
    assert main(["explain", *EXAMPLE, "--member", "MRF-Beam-AB1", "--section", "530UB92.4"]) == 1
    assert "capacity design had weaker yielding" in capsys.readouterr().out


def test_the_report_names_a_broken_rule(tmp_path):
    member = [{"member": "m", "length_m": 3, "section": "360UB44.7", "category": 1}]
    run("check", member, diagram("m", "EQ", 3, M=(10, -10)), report=tmp_path / "report.html")
    assert "seismic flange slenderness" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("where", "cells", "words"),
    [
        (0, {"category": 5}, "not a choice for category"),
        (0, {"system": "shear wall"}, "not a choice for system"),
        (0, {"role": "link"}, "role that its system does not have"),
        (0, {"role": None}, "is in the joints table"),
        (0, {"ductility": 7}, "not a structural ductility factor"),
        (0, {"storeys": 2.5}, "not a number of storeys"),
        (0, {"overstrength": 2}, "both a factor of its own and joints"),
        (2, {"member": "belw"}, "there is no member belw"),
        (2, {"end": "end"}, "at an earlier joint too"),
        (2, {"level_m": None}, "has no level"),
        (2, {"level_m": 3.6}, "both ends at one level"),
        (2, {"rib_mm": 90}, "thicker than the slab"),
        (2, {"levle": 1}, "not a column of a joints table"),
    ],
)
def test_bad_input_exits_2(where, cells, words, tmp_path, capsys):
    tables, paths = subassembly(), [tmp_path / f"{number}.csv" for number in range(3)]
    tables[where][0] |= cells
    for rows, path in zip(tables, paths, strict=True):
        table(rows).write_csv(path)
    assert main(["check", *map(str, paths), "--case", "G=G", "--case", "E=E"]) == 2
    error = capsys.readouterr().err
    assert words in error and f"{where}.csv" in error


def test_results_alone_keep_a_member_ductile():
    member = [{"member": "m", "length_m": 3, "section": "360UB44.7", "member_category": 1}]
    assert run("check", member, diagram("m", "ULS", 3, N=10))["check"].item() == "seismic flange slenderness"
