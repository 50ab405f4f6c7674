"""The product against its slow twin, on seeded random members."""

from collections import defaultdict
from functools import cache

import polars as pl
import pytest
from members.twin.check import check
from members.twin.population import random_members
from members.twin.tables import combinations_table, forces_table, members_table

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.checks.names import PLAIN_CHECKS, RULES

EXACT = 1e-6
# The product takes the greatest of 128 steps along the span, and can step over the very peak.
DEFLECTION = 1e-3
# The product checks a few sections between stations too, so lies between the twin's coarse and fine values.
BETWEEN_STATIONS = ("shear y with", "shear x with", "resultant", "combined section", "biaxial section")
FINE_DIVISIONS, FINE_SAMPLING = (200, 10_000), 1e-3

ONE_CASE = ("A", [{"A": 1.0}], [{"A": 0.6}])
THREE_CASES = ("ABC", [{"A": 1.2, "B": 1.5}, {"A": 0.9, "C": -1.0}], [{"A": 1.0, "B": 0.7}])
BATCHES = {
    "one case": (4000, ONE_CASE, "first-order"),
    "combinations": (1500, THREE_CASES, "first-order"),
    "p-delta": (750, ONE_CASE, "p-delta"),
    "second-order": (750, THREE_CASES, "second-order"),
}


class Batch:
    def __init__(self, count, loading, analysis, seed, opposed=False):
        cases, *self.combinations = loading
        self.analysis = analysis
        self.members = random_members(load_catalogue().frame, count, cases, seed, opposed)
        self.tables = [
            members_table(self.members),
            forces_table(self.members),
            combinations_table(*self.combinations),
        ]
        self.verdicts = {member.name: self.twin(member) for member in self.members}

    def twin(self, member, divisions=0):
        return check(member, *self.combinations, self.analysis, divisions)

    def product(self, **options):
        return steelsieve.check(*self.tables, analysis=self.analysis, **options)

    def differing_ratios(self):
        found = defaultdict(dict)
        for name, each, ratio in self.product(detail=True).select("member", "check", "utilisation").rows():
            if each is not None and (ratio is None or ratio > 1e-9):
                found[name][each] = ratio
        differing = []
        for member in self.members:
            verdict = self.verdicts[member.name]
            first_broken = [rule.name for rule in RULES.values() if rule.name in verdict.broken][:1]
            expected = verdict.ratios | dict.fromkeys(first_broken)
            for each in expected.keys() | found[member.name].keys():
                ours, twins = found[member.name].get(each, 0.0), expected.get(each, 0.0)
                if ours != twins and not self.agrees(member, each, ours, twins):
                    differing.append((member.name, each, ours, twins))
        return differing

    def agrees(self, member, name, ours, twins):
        if ours is None or twins is None:
            return False
        if ours == pytest.approx(twins, rel=DEFLECTION if "deflection" in name else EXACT):
            return True
        if not name.startswith(BETWEEN_STATIONS):
            return False
        fine = (self.twin(member, divisions).ratios.get(name, 0.0) for divisions in FINE_DIVISIONS)
        return any(twins < ours <= ratio * (1 + FINE_SAMPLING) for ratio in fine)

    def assert_same_verdict(self, row, member, verdict):
        name = row["check"] or ""
        if row["utilisation"] != pytest.approx(verdict.utilisation, rel=EXACT):
            name = "deflection" if name in {rule.name for rule in RULES.values()} else name
            assert self.agrees(member, name, row["utilisation"], verdict.utilisation), row
        assert row["status"] == (verdict.status if row["utilisation"] <= 1 else "fail"), row


@cache
def batch(name):
    return Batch(*BATCHES[name], seed=name)


@pytest.mark.parametrize("name", BATCHES)
def test_every_ratio_and_rule(name):
    assert batch(name).differing_ratios() == []


@pytest.mark.parametrize("name", BATCHES)
def test_utilisation_and_status(name):
    rows = batch(name).product().to_dicts()
    assert len(rows) == BATCHES[name][0]
    for row, member in zip(rows, batch(name).members, strict=True):
        batch(name).assert_same_verdict(row, member, batch(name).verdicts[member.name])


def test_the_members_reach_every_check_and_both_sides_of_every_gate():
    verdicts = [verdict for name in BATCHES for verdict in batch(name).verdicts.values()]
    assert {name for each in verdicts for name in each.ratios} == {
        each.name for each in PLAIN_CHECKS.values()
    }
    assert {name for each in verdicts for name in each.broken} == {
        "no moment capacity left",
        "amplification limit",
    }
    gates = ["4.4.2.1 determinate", "5.3.2.4", "8.1.5(a, b)", "8.1.5(c)", "8.1.5(d)"]
    gates += [f"8.1.4 {capacity}" for capacity in ("Ns", "Ncx", "Ncy", "Nt")]
    reached = {gate for each in verdicts for gate in each.gates}
    assert reached == {(gate, outcome) for gate in gates for outcome in (True, False)}
    assert 0.3 < sum(each.status == "pass" for each in verdicts) / len(verdicts) < 0.7


def test_screen_and_size_agree_with_the_twin_on_every_candidate(catalogue):
    few = Batch(40, THREE_CASES, "first-order", seed="candidates")
    few.tables[0] = few.tables[0].drop("section", "grade").with_columns(candidates=pl.lit("UB UC PFC"))
    members, lightest = {member.name: member for member in few.members}, {}
    for row in steelsieve.screen(*few.tables).to_dicts():
        member = members[row["member"]]
        member.section = catalogue.frame.row(catalogue.named(row["section"], row["grade"]), named=True)
        verdict = few.twin(member)
        few.assert_same_verdict(row, member, verdict)
        if verdict.status == "pass":
            lightest[member.name] = min(lightest.get(member.name, row["mass_kg"]), row["mass_kg"])
    sized = steelsieve.size(*few.tables).filter(status="pass")
    assert len(lightest) > 25
    assert dict(sized.select("member", "mass_kg").rows()) == lightest


def test_no_section_between_stations_is_worse():
    some = batch("one case")
    for member, utilisation in zip(some.members[:2000], some.product()["utilisation"], strict=False):
        verdict = some.twin(member, divisions=100)
        assert utilisation >= 0.99 * verdict.utilisation, member  # 1% allows for sampling


def test_point_loads_against_the_uniform_load():
    assert Batch(1000, ONE_CASE, "first-order", seed="opposed", opposed=True).differing_ratios() == []
