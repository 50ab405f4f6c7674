# ruff: noqa: C408
"""Ways to check a few connections, and random ones of every model."""

import warnings
from functools import cached_property

import numpy as np
import polars as pl
from pytest import approx

import steelsieve
from steelsieve.checks.connections.job import prepare_connections
from steelsieve.checks.job import RunOptions
from steelsieve.kernels.joints.modes import describe
from steelsieve.loads.options import LoadOptions
from steelsieve.optimise import layouts
from steelsieve.report.connections import working

M20 = dict(bolt="M20", bolt_category="8.8/S", pitch_mm=70, edge_mm=35)


def table(*rows):
    rows = [{"connection": f"c{number}"} | row for number, row in enumerate(rows)]
    return pl.DataFrame(
        [{k: None if v is None else str(v) for k, v in row.items()} for row in rows], infer_schema_length=None
    )


def connect(*rows, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return steelsieve.connect(table(*rows), **options).rows(named=True)


def job_of(*rows):
    return prepare_connections([table(*rows)], LoadOptions(), RunOptions(threads=1))


def solve(*rows):
    return layouts.connect(job_of(*rows))


def _ratios_of(outcome, number):
    findings = working.worst_of_each(working.work_out(outcome, number).findings)
    return {describe(each.code).name: each.ratio for each in findings}


def ratios(*rows):
    """For each connection, the worst ratio of each check by name."""
    outcome = solve(*rows)
    return [_ratios_of(outcome, number) for number in range(outcome.table.height)]


def capacities(row, load=100):
    """A capacity is the load over its check's ratio."""
    return {name: load / ratio for name, ratio in ratios(row)[0].items()}


def matches(found, expected, rel=0.005):
    wrong = {
        name: (found.get(name), x) for name, x in expected.items() if found.get(name) != approx(x, rel=rel)
    }
    assert not wrong, wrong


class Schedule:
    """The connections of a file of tests. They are read together, as that costs no more than one."""

    def __init__(self, **common):
        self.common, self.rows = common, []

    def add(self, row, **cells):
        self.rows.append(self.common | row | cells)
        return _Entry(self, len(self.rows) - 1)

    @cached_property
    def outcome(self):
        return solve(*self.rows)


class _Entry:
    def __init__(self, schedule, number):
        self.schedule, self.number = schedule, number

    def ratios(self):
        return _ratios_of(self.schedule.outcome, self.number)

    def has(self, expected):
        """These ratios, to the four figures of the sections' properties."""
        matches(self.ratios(), expected, rel=5e-4)

    def has_only(self, expected):
        self.has(expected)
        assert self.ratios().keys() == expected.keys()

    def rules(self):
        found = working.work_out(self.schedule.outcome, self.number).rules
        return {describe(rule.code).name: (rule.greater, rule.lesser) for rule in found}

    def needs(self, expected):
        """The tightest use of each rule: what must be the greater, and the lesser."""
        matches(self.rules(), expected, rel=5e-4)

    def result(self):
        return self.schedule.outcome.table.row(self.number, named=True)

    def cases(self):
        return self.schedule.outcome.job.cases.filter(number=self.number)


def random_rows(count, seed):
    """`count` connections of each model, with blank layouts and two cases each."""
    rng = np.random.default_rng(seed)

    def one(*choices):
        return choices[rng.integers(len(choices))]

    def up_to(most, blank=0.0):
        return 0.0 if rng.random() < blank else round(most * rng.uniform(-1, 1), 2)

    def beam():
        return one("250UB31.4", "360UB44.7", "460UB74.6", "610UB101", "800WB122")

    def simple(kind):
        support = one(None, "250UC72.9", "310UC118", "610UB125")
        face = one(None, "flange", "web")
        return dict(type=kind, beam=one(beam(), "300PFC"), support=support, support_face=face)

    def rigid(kind):
        support, end = one(None, "310UC96.8", "310UC158", "610UB125"), one(None, 150)
        return dict(
            type=kind,
            beam=beam(),
            support=support,
            support_end_mm=end,
            weld_type=one(None, "fillet"),
            sides=1,
        )

    def sheets(kind, **more):
        thick = dict(
            sheet_mm=one(0.75, 1.0, 1.9),
            base_mm=one(None, 1.8, 5),
            fastener_shear_kn=9,
            fastener_tension_kn=9,
        )
        return dict(type=kind, eccentricity_mm=one(0, 30)) | thick | more

    def lines():
        shape = one("line", "parallel", "angle", "channel", "box")
        return dict(weld_shape=shape, weld_width_mm=one(60, 120), eccentricity_mm=one(0, 90))

    braces = ("100x100x5.0SHS", "114.3x4.5CHS", "150PFC", "100x100x8EA", "2x100x100x8EA", "M20 ROD", None)
    columns = ("200UC46.2", "310UC96.8", "200x200x6.0SHS", "219.1x6.4CHS")
    makers = [
        (
            lambda: dict(type="bolt-group", eccentricity_mm=one(0, 150), beam=one(None, beam())),
            (200, 100, 20),
        ),
        (
            lambda: dict(type="weld-group", weld_type=one(None, "butt", "incomplete-butt")) | lines(),
            (200, 50, 9),
        ),
        (lambda: dict(type="weld-group", weld_type="plug", eccentricity_mm=one(0, 80)), (200, 0, 0)),
        (lambda: simple("web-side-plate"), (250, 60, 0)),
        (lambda: simple("flexible-end-plate"), (250, 60, 0)),
        (lambda: simple("angle-cleat") | dict(planes=one(1, 2)), (200, 40, 0)),
        (lambda: rigid("moment-end-plate"), (150, 200, 150)),
        (lambda: rigid("welded-moment"), (150, 200, 150)),
        (lambda: dict(type="splice", beam=beam(), planes=one(1, 2)), (150, 300, 150)),
        (lambda: dict(type="brace-gusset", beam=one(*braces), support=one(None, "310UC96.8")), (3, 250, 0)),
        (lambda: dict(type="pin", support=one(None, "310UC96.8", "200x200x9.0SHS")), (30, 200, 0)),
        (
            lambda: dict(type="base-plate", beam=one(*columns), anchor_tension_kn=200, minimum_for="none"),
            (50, 400, 30),
        ),
        (lambda: dict(type="purlin-cleat", beam=one("C20015", "Z25019"), support="360UB44.7"), (15, 4, 0)),
        (lambda: sheets("bolt-group"), (20, 3, 0)),
        (lambda: sheets("screw-group"), (6, 1, 0)),
        (lambda: sheets("rivet-group"), (4, 0, 0)),
        (lambda: sheets("paf-group", base_mm=6), (9, 0, 0)),
        (lambda: sheets("weld-group", weld_type="spot"), (15, 0, 0)),
        (lambda: sheets("weld-group", weld_type="seam"), (15, 0, 0)),
        (lambda: sheets("weld-group", weld_type=one("fillet", "butt", "flare")) | lines(), (12, 2, 0)),
    ]
    rows = []
    for make, (shear, tension, moment) in makers * count:
        joint = make() | {"connection": f"r{len(rows)}"}
        for case in "ab":
            actions = dict(
                shear_kn=up_to(shear), tension_kn=up_to(tension, 0.4), moment_knm=up_to(moment, 0.3)
            )
            rows.append(joint | actions | {"case": case})
    return rows
