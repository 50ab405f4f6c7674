"""The product against its slow twin, on seeded random members."""

from collections import Counter, defaultdict
from functools import cache
from math import isnan

import polars as pl
import pytest
from cold_formed.one_member import SHAPES, catalogue
from cold_formed.twin.check import Check
from cold_formed.twin.population import members_table, random_members
from members.twin.statics import combine
from members.twin.tables import combinations_table, forces_table

import steelsieve
from steelsieve.checks.cold_formed.names import CHECKS

SERVICE = 0.6
BATCHES = {
    ("dsm", "first-order"): 700,
    ("dsm", "p-delta"): 120,
    ("dsm", "second-order"): 80,
    ("ewm", "first-order"): 150,
    ("ewm", "second-order"): 30,
}
# Effective widths settle to 1e-5 of the depth, and deflections are the greatest of 128 steps.
TOLERANCE = {"dsm": 1e-6, "ewm": 2e-4}
DEFLECTION = 1e-3


@cache
def batch(method, analysis):
    members = random_members(catalogue().frame, BATCHES[method, analysis], seed=f"{method} {analysis}")
    return members, (
        members_table(members),
        forces_table(members),
        combinations_table([{"A": 1.0}], [{"A": SERVICE}]),
    )


@cache
def product(method, analysis, **options):
    tables = batch(method, analysis)[1]
    return steelsieve.check(*tables, catalog=SHAPES, method=method, analysis=analysis, **options)


def twin(member, method, analysis):
    check = Check(member, method, analysis)
    check.strength(member.cases["A"])
    check.service(combine({"A": SERVICE}, member.cases))
    return check


def differences(method, analysis):
    found, ruled = defaultdict(dict), set()
    for name, check, ratio in (
        product(method, analysis, detail=True).select("member", "check", "utilisation").rows()
    ):
        if ratio is not None:
            found[name][check] = ratio
        elif check.startswith("no rule"):
            ruled.add(name)
    status = dict(product(method, analysis).select("member", "status").rows())
    for member in batch(method, analysis)[0]:
        plain, ours = twin(member, method, analysis), found[member.name]
        expected = plain.ratios
        if any(map(isnan, expected.values())):
            if status[member.name] == "pass":
                yield member, "no rule", "pass", None
            continue
        if member.name in ruled:
            yield member, "no rule", "not covered", None
            continue
        for check in {*expected, *ours}:
            tolerance = DEFLECTION if "deflection" in check else TOLERANCE[method]
            peak = {"shear y with moment": plain.ceilings["x"], "shear x with moment": plain.ceilings["y"]}
            either = (expected[check], max(expected[check], peak.get(check, 0.0)))
            if all(ours.get(check, 0.0) != pytest.approx(each, rel=tolerance, abs=1e-9) for each in either):
                yield member, check, ours.get(check), expected[check]


@pytest.mark.parametrize(("method", "analysis"), BATCHES)
def test_every_ratio(method, analysis):
    assert [(member.name, *rest) for member, *rest in differences(method, analysis)] == []


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_the_members_reach_every_check_but_torsion(method):
    seen = Counter(product(method, "first-order", detail=True)["check"])
    assert [name for name, *_ in CHECKS.values() if "torsion" not in name and seen[name] < 5] == []
    assert min(Counter(product(method, "first-order")["status"]).values()) >= 5


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_skipping_stations_changes_nothing(method):
    worst = product(method, "first-order", detail=True).group_by("member").agg(worst=pl.max("utilisation"))
    both = product(method, "first-order").join(worst, on="member").drop_nulls("worst")
    assert both["utilisation"].to_list() == both["worst"].to_list()


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_row_order_and_threads_change_nothing(method):
    shuffled = [table.sample(fraction=1.0, shuffle=True, seed=3) for table in batch(method, "first-order")[1]]
    again = steelsieve.check(*shuffled, catalog=SHAPES, method=method, threads=3)
    assert again.sort("member").equals(product(method, "first-order").sort("member"))
