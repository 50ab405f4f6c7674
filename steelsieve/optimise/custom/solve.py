"""`optimise` for a custom section: the search, its rival in the catalogue, and a last check."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, load_catalogue
from steelsieve.checks import members
from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.optimised import HEADERS, Optimised
from steelsieve.checks.results import PASS
from steelsieve.checks.subsets import with_sections
from steelsieve.loads.options import AIMS, AUTO, DEPTH, EXACT, MASS, OPTUNA
from steelsieve.optimise.custom import rows
from steelsieve.optimise.custom.grid import GRADE, SPACING, Grid
from steelsieve.optimise.custom.judge import Judge, with_spacing
from steelsieve.optimise.custom.search import Search
from steelsieve.optimise.custom.stiffeners import KINDS, flats
from steelsieve.optimise.fronts import best_of
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.offers import sized_cells
from steelsieve.optimise.sampling import quietly
from steelsieve.tables import InputError

_GOVERNING = ("utilisation", "status", "check", "clause", "case")


def optimise_section(job: Job, grid: Grid, goals: Goals, identity: dict[str, str]) -> Optimised:
    """`identity` says what the problem is, for a stored study."""
    judge = Judge(job, _usable(grid, job, goals), goals)
    grid, search = judge.grid, Search(judge, job.progress)
    if goals.rates:
        choices = [axis in (GRADE, "t_mm") for axis in grid.axes]
        each = np.indices(np.where(choices, grid.sizes, 1).tolist()).reshape(len(choices), -1).T
        goals.rates.require(goals.aims, judge.outlines(each).with_columns(family=pl.lit(grid.shape)))
    method, remarks = goals.search, list[str]()
    if method == AUTO:
        method = EXACT if grid.count <= search.pace.most_for_auto else OPTUNA
    if method == EXACT and grid.count > search.pace.most_for_exact:
        problem = (
            f"{grid.count:,} points are too many to enumerate: the most is {search.pace.most_for_exact:,}."
        )
        raise InputError.single(goals.place("search"), problem, "Take larger steps, or use --search optuna.")
    rivals = _rivals(judge)
    if method == EXACT:
        search.enumerate()
    else:
        remarks = _study(search, rivals, identity)
    best = search.best()
    if len(best) == 0:
        best = np.array([search.nearest_miss()])
        among = "on the grid" if method == EXACT else "tried"
        remarks.insert(0, f"no design {among} passes: this is the nearest miss")
    if (
        not np.isfinite(search.weighed.measures[best, 0]).all()
        or search.weighed.violations[best, 1].max() > 1
    ):
        remedy = (
            "Check the dimensions against each other, the grade against the thickness, and any coil width."
        )
        raise InputError.single(goals.place("section"), "no section tried on this grid can be made.", remedy)
    return _conclude(search, best, rivals, method, remarks)


def _usable(grid: Grid, job: Job, goals: Goals) -> Grid:
    """Without spacings that the members' other cells rule out, or depths over their limit."""
    axes, frame = dict(grid.axes), job.load_set.members
    axes["d_mm"] = (
        tuple(d for d in axes["d_mm"] if d <= job.load_set.records["max_depth"].min()) or axes["d_mm"]
    )
    if SPACING in axes:
        needed = pl.col("stiffener_width").is_not_null() | pl.col("longitudinal_stiffeners").is_in(["1", "2"])
        least = frame.select(pl.max_horizontal("end_panel", "end_post", needed, 0.0).max()).item()
        axes[SPACING] = tuple(spacing for spacing in axes[SPACING] if spacing >= least)
        if not axes[SPACING]:
            problem = f"no {SPACING} suits the members' end panels, end posts and stiffeners."
            raise InputError.single(goals.place("section"), problem, "Offer wider spacings.")
    return replace(grid, axes=axes)


def _rivals(judge: Judge) -> pl.DataFrame:
    """The best of the members' candidates, or their front, with the same choice of stiffeners."""
    job, frame = judge.job, judge.job.catalogue.frame
    lists = [job.load_set.selections[number] for number in job.load_set.members["selection"].unique()]
    row, offers = np.unique(np.concatenate(lists), return_counts=True)
    row = row[offers == len(lists)]
    if not job.load_set.members["group_grades"].count():  # any listed grade, so as not to flatter the saving
        same = frame["section"].is_in(frame["section"].gather(row).implode())
        row = np.flatnonzero(same & frame["listed"])
    if len(row) == 0:
        return pl.DataFrame()
    spacings = judge.grid.axes.get(SPACING, (np.nan,))
    row, spacing = np.repeat(row, len(spacings)), np.tile(spacings, len(row))
    weighed = judge.weigh_rows(job.catalogue, row, spacing)
    keys = judge.keys(weighed.measures)
    able = np.flatnonzero(weighed.passes & ~np.isnan(keys).any(axis=1))
    best = able[best_of(keys[able], len(judge.goals.aims))]
    measures = pl.DataFrame(weighed.measures[best], schema=[HEADERS[aim] for aim in AIMS], orient="row")
    return pl.DataFrame(frame[row[best]]).hstack(measures).with_columns(stiffener_spacing=spacing[best])


def _study(search: Search, rivals: pl.DataFrame, identity: dict[str, str]) -> list[str]:
    from steelsieve.optimise.journal import POLISHED, Journal
    from steelsieve.optimise.studies import SHARED, Campaign, Plan

    grid, goals, budget = search.grid, search.judge.goals, search.pace.budget
    plan = Plan(grid.axes, goals.aims, goals.trials or budget.trials, budget.batch, goals.seed)
    first = np.array([grid.nearest(row) for row in rivals.iter_rows(named=True)])[: budget.batch // 2]
    with quietly():
        journal = None if goals.storage is None else Journal(goals.storage, identity)
        campaign = Campaign(plan, first, journal, grid.shape)
        campaign.run(lambda points: search.scores(search.look(grid.numbers(points), OPTUNA)))
        search.look(grid.numbers(campaign.points), OPTUNA)  # those of other runs
        search.polish()
        best = search.best()
        campaign.record(grid.points(search.numbers[best]), search.scores(best), POLISHED)
    return [SHARED] * campaign.shared


def _check(
    judge: Judge, catalogue: Catalogue, design: dict[str, str], spacing: float
) -> tuple[Outcome, pl.DataFrame]:
    """The results of `check`, and the members table that goes with the section."""
    count = judge.job.load_set.members.height
    row = np.full(count, catalogue.named(design["section"], design["grade"]))
    job = with_spacing(with_sections(replace(judge.job, catalogue=catalogue), row), np.full(count, spacing))
    frame = job.load_set.members.with_columns(
        grade=pl.lit(design["grade"]),
        group_grades=pl.lit(design["grade"]),
        default_candidates=False,
        regraded=pl.lit(None, pl.String),
    )
    cells = frame.select("member", "grade").insert_column(1, pl.lit(design["section"]).alias("section"))
    if not judge.grid.cold_formed:
        if SPACING in judge.grid.axes or frame["stiffener_spacing"].count():
            cells = cells.with_columns(frame["stiffener_spacing"].fill_null(0.0).alias(SPACING))
        for kind, size in flats(frame, *members.screen_verdicts(job)[1:]).items():
            if size.any():
                sizes = pl.DataFrame(size, schema=[f"{kind}_width", f"{kind}_thickness"], orient="row")
                frame = frame.with_columns(*sizes.select(pl.all().replace(0.0, None)))
                cells = cells.hstack(frame.select(pl.col(sizes.columns).name.suffix("_mm")))
    outcome = members.check(replace(job, load_set=replace(job.load_set, members=frame)))
    return outcome, cells.hstack(outcome.table.select(sized_cells(outcome.table)))


def _verdict(outcome: Outcome, cells: pl.DataFrame) -> pl.DataFrame:
    """One row: the worst member's, with the heaviest flats that any member needs."""
    worst = outcome.table.sort(pl.col("status") == PASS, -pl.col("utilisation"), "member", nulls_last=True)
    heaviest = [
        pl.col(f"{kind}_{size}_mm")
        .sort_by(pl.col(f"{kind}_width_mm") * pl.col(f"{kind}_thickness_mm"))
        .last()
        for kind in KINDS
        for size in ("width", "thickness")
        if f"{kind}_{size}_mm" in cells
    ]
    spacing = [pl.col(SPACING).min()] * (SPACING in cells)
    own = cells.select(pl.len(), *spacing, *heaviest)
    return own.hstack(worst.head(1).select(*_GOVERNING, "notes", governing_member="member")).drop("len")


def _conclude(
    search: Search, best: np.ndarray, rivals: pl.DataFrame, method: str, remarks: list[str]
) -> Optimised:
    judge, goals = search.judge, search.judge.goals
    points = search.grid.points(search.numbers[best])
    designs = rows.written(search.grid, judge.outlines(points))
    # From text, by the reader that `check --catalog` uses.
    catalogue = load_catalogue([designs.unique(maintain_order=True).cast(pl.String)], judge.job.method)
    checked = [
        _check(judge, catalogue, design, spacing)
        for design, spacing in zip(designs.iter_rows(named=True), judge.spacings(points), strict=True)
    ]
    verdicts = pl.concat([_verdict(*each) for each in checked], how="diagonal_relaxed")
    every = pl.DataFrame(search.weighed.measures, schema=[HEADERS[aim] for aim in AIMS], orient="row")
    measures = every[best].select(
        pl.col(HEADERS[aim]).fill_nan(None).round(3) for aim in goals.measures if aim != DEPTH
    )
    if SPACING in verdicts or search.weighed.stiffeners[best].any():
        measures = measures.with_columns(stiffener_mass_kg=search.weighed.stiffeners[best].round(3))
    notes = pl.concat_str(
        *map(pl.lit, remarks), pl.col("notes").replace("", None), separator="; ", ignore_nulls=True
    )
    table = pl.DataFrame(
        [*designs, *verdicts.select("^.*_mm$"), *measures, *verdicts.select(*_GOVERNING, "governing_member")]
    )
    table = table.hstack(_savings(every[best], rivals, goals.aims)).with_columns(
        saving_percent=pl.when(pl.col("status") == PASS).then("saving_percent"),
        search=pl.lit(method),
        notes=verdicts.select(notes).to_series(),
    )
    stages, counts = zip(*search.stages, strict=True)
    history = every.with_columns(stage=np.repeat(stages, counts), passes=search.weighed.passes)
    sampled = history.filter(stage=OPTUNA).height
    effort = f"Of {search.grid.count:,} points, " + (
        f"{history.height:,} were checked and the rest ruled out."
        if method == EXACT
        else f"Optuna tried {sampled:,} and the local search {history.height - sampled:,}."
    )
    return Optimised(table, *checked[0], goals.aims, history, rivals, effort)


def _savings(designs: pl.DataFrame, rivals: pl.DataFrame, aims: tuple[str, ...]) -> pl.DataFrame:
    """In the first aim, on the best catalogue section that is no worse in any second."""
    schema = {
        "catalogue_section": pl.String,
        "catalogue_grade": pl.String,
        "catalogue_mass_kg": pl.Float64,
        "saving_percent": pl.Float64,
    }
    first, last, found = HEADERS[aims[0]], HEADERS[aims[-1]], []
    for design in designs.iter_rows(named=True):
        able = rivals.filter(pl.col(last) <= design[last]) if len(aims) == 2 and rivals.height else rivals
        if able.is_empty():
            found.append((None,) * len(schema))
        else:
            rival = able.row(0, named=True)
            saving = round(100 * (1 - design[first] / rival[first]), 2)
            found.append((rival["section"], rival["grade"], round(rival[HEADERS[MASS]], 3), saving))
    return pl.DataFrame(found, schema=schema, orient="row")
