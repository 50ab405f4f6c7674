"""The results table of `connect`."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from steelsieve.checks.connections import notes, scope
from steelsieve.checks.connections.actions import ACTIONS
from steelsieve.checks.connections.job import ConnectionJob
from steelsieve.checks.connections.models import MODELS, having, is_
from steelsieve.checks.results import FAIL, NOT_COVERED, PASS
from steelsieve.kernels.joints.modes import MODES, RULES, STRIDE, describe
from steelsieve.kernels.joints.records import AXES
from steelsieve.kernels.nzs3404.connections.bolts import CATEGORIES
from steelsieve.loads.connections import fields as f

_SCOPE = sum(1 << bit for bit in range(RULES) if MODES[bit].scope)
_ALWAYS = (
    "connection type beam support shear eccentricity tension moment "
    "bolt bolt_category threads rows columns pitch gauge edge plate weld"
).split()
_LEADING = ("connection", "member", "end", "type", "group", "beam", "grade", "support", "case")
c = pl.col


@dataclass
class Connected:
    job: ConnectionJob
    table: pl.DataFrame
    facts: pl.DataFrame  # row for row with `table`
    layouts: np.ndarray  # a row of AXES for each connection; NaN where it has no model
    problems: int  # how many different ones were solved


def _rule_names(bits: int, first: int) -> str:
    codes = [first, *(bit for bit in range(RULES) if bits >> bit & 1 and bit != first % STRIDE)]
    lists = {
        opening: ", ".join(
            f"{mode.name} ({mode.clause})" for mode in map(describe, codes) if mode.scope == beyond
        )
        for opening, beyond in (("not covered: needs ", True), ("breaks ", False))
    }
    return "; ".join(opening + names for opening, names in lists.items() if names)


def conclude(
    job: ConnectionJob, tasks: np.ndarray, layouts: np.ndarray, searches: list[str | None], problems: int
) -> Connected:
    """`tasks` has each connection's measured TASK. Those of connections with no model are not read."""
    solved = c("solvable")
    frame = job.connections.with_columns(
        *(pl.Series(f"x_{name}", layouts[:, place], nan_to_null=True) for place, name in enumerate(AXES)),
        *(
            pl.Series(name, tasks[name].copy())
            for name in ("utilisation", "check", "rule", "broken", "found")
        ),
        mass_kg=tasks["mass"].copy(),
        search=pl.Series(searches, dtype=pl.String),
        load=np.where(tasks["check_load"] >= 0, tasks["check_load"], tasks["first_load"]),
    )
    frame = frame.with_columns(pl.when(solved).then(c("load", "utilisation", "mass_kg")))
    governing = job.cases.select("case", "raised", "yielded", c("^given_.*$")).select(
        pl.all().gather(frame["load"])
    )
    frame = frame.drop("case").hstack(governing)

    over, broken = c("utilisation") > job.limit, c("broken") != 0
    beyond = (c("broken") & _SCOPE) != 0
    partly = pl.any_horizontal(where.fill_null(False) for where, _ in scope.uncovered())
    status = (
        pl.when(~solved | beyond)
        .then(pl.lit(NOT_COVERED))
        .when(~c("found"))
        .then(pl.lit(FAIL))
        .when(partly)
        .then(pl.lit(NOT_COVERED))
        .otherwise(pl.lit(PASS))
    )
    frame = frame.with_columns(
        status=status,
        code=pl.when(solved & broken & (beyond | ~over))
        .then("rule")
        .when(solved & (c("check") >= 0))
        .then("check"),
        rules=pl.format("{} {}", "broken", "rule"),
    )
    modes = {code: describe(code) for code in frame["code"].drop_nulls().unique()}
    rules = {
        key: _rule_names(*map(int, key.split())) for key in frame.filter(solved & broken)["rules"].unique()
    }
    named = c("rules").replace_strict(rules, default=None, return_dtype=pl.String)
    stuck = solved & ~c("found") & c("search").is_not_null() & (c("search") != "none")
    remarks = [
        *notes.texts([*scope.without_a_model(), *scope.uncovered()], "not covered: "),
        *notes.texts([(stuck & c("group").is_null(), "no layout passes, so this is the best found")]),
        *notes.texts([(stuck & c("group").is_not_null(), "no layout passes for the whole group")]),
        pl.when(solved).then(named),
        *notes.texts([(solved & where, text) for where, text in notes.assumptions()]),
    ]
    facts = frame.with_columns(
        check=c("code").replace_strict(
            {k: v.name for k, v in modes.items()}, default=None, return_dtype=pl.String
        ),
        clause=c("code").replace_strict(
            {k: v.clause for k, v in modes.items()}, default=None, return_dtype=pl.String
        ),
        notes=pl.concat_str(remarks, separator="; ", ignore_nulls=True),
    )
    return Connected(job, _table(facts), facts, layouts, problems)


def _layout_columns() -> dict[str, pl.Expr]:
    """Each as found, or as given where there is no model. Blank where it means nothing."""
    cases: dict[str, list[pl.Expr]] = {name: [] for name in f.LAYOUT}
    for name, model in MODELS.items():
        for axis, each in model.axes.items():
            idle = pl.lit(False) if each.idle is None else each.idle & (c(f"x_{axis}") == 0)
            idle |= {"pitch": c("x_rows") == 1, "gauge": c("x_columns") == 1}.get(axis, pl.lit(False))
            cases[each.column].append(pl.when(is_(name) & ~idle.fill_null(False)).then(f"x_{axis}"))
        if name == "angle-cleat":  # its two columns are those of a pair, in the support
            cases["columns"].append(pl.when(is_(name)).then(1.0))
        for axis in model.fixed:
            cases[axis].append(pl.when(is_(name)).then(f"x_{axis}"))
    found = {name: pl.coalesce(each) for name, each in cases.items()}
    found["bolt_category"] = found["bolt_category"].replace_strict(
        {float(code): name for code, name in enumerate(CATEGORIES)}, default=None, return_dtype=pl.String
    )
    return {name: pl.when("solvable").then(value).otherwise(name) for name, value in found.items()}


def _table(facts: pl.DataFrame) -> pl.DataFrame:
    given = c("member_index").is_null()
    actions = {
        name: pl.when(~given | c(name).is_not_null() | (c(f"given_{symbol}") != 0)).then(f"given_{symbol}")
        for symbol, (name, _) in ACTIONS.items()
    }
    frame = facts.with_columns(
        **_layout_columns(),
        **{name: pl.when("solvable").then(value).otherwise(name) for name, value in actions.items()},
        beam=pl.coalesce("beam_name", "beam"),
        support=pl.coalesce("support_name", "support"),
        threads=pl.when(having("bolt") & c("solvable"))
        .then(c("threads").fill_null("included"))
        .otherwise("threads"),
        minimum_for=pl.when("no_minimum").then(pl.lit("none")).otherwise("minimum_for"),
    ).with_columns(bolt=pl.format("M{}", c("bolt").cast(pl.Int64)))
    # The governing case's axial force is given as a tension, and it is an ultimate one unless slip governs.
    others = [field.name for field in f.FIELDS if field.name not in ("compression", "limit_state")]
    names = dict.fromkeys((*_LEADING, *_ALWAYS, *f.LAYOUT, *others))

    def written(name: str) -> pl.Expr:
        if name not in f.NUMBERS:
            return c(name)
        number = f.NUMBERS[name]
        value = c(name).cast(pl.Int64) if number.whole else c(name) / f.UNITS[number.quantity][1]
        return value.alias(f.header(name))

    shown = [name for name in names if name in _ALWAYS or frame[name].null_count() < frame.height]
    return frame.select(*map(written, shown), *f.RESULTS)
