"""Checks batches of trial sections against the members, with the kernels of `check`, and weighs them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, shapes
from steelsieve.checks.job import Job
from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.subsets import only, with_sections, with_selections
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.thin_walled.outline import BOTTOM, BOTTOM_1, TOP, TOP_1
from steelsieve.loads.options import AIMS, CARBON, COST, DEPTH, MASS
from steelsieve.loads.restraint_text import CONTINUOUS
from steelsieve.optimise.custom import bounds, rows
from steelsieve.optimise.custom.grid import SPACING, Grid
from steelsieve.optimise.custom.stiffeners import count_point_loads, stiffener_mass
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.offers import masses

STIFFENER = "stiffener"  # the family of their rate, if they have one of their own
_FAR = 100.0  # the violation of a section that cannot be drawn or checked
_BEYOND_STIFFENERS = [
    *(
        t.SECTION_COMPRESSION,
        t.TENSION,
        t.SECTION_MOMENT_X,
        t.SECTION_MOMENT_Y,
        t.DEFLECTION_X,
        t.DEFLECTION_Y,
    ),
    *range(t.MEMBER_COMPRESSION_X, t.BIAXIAL_MEMBER + 1),
]


class Weighed(NamedTuple):
    """A row for each trial."""

    measures: np.ndarray  # a column for each of AIMS
    violations: np.ndarray  # utilisation over the limit, and 1 if a rule is broken
    stiffeners: np.ndarray  # their share of the mass
    hopeless: np.ndarray  # it fails a check that no stiffener helps

    @property
    def passes(self) -> np.ndarray:
        return np.asarray((self.violations <= 0).all(axis=1))


def unweighed(count: int) -> Weighed:
    """Trials that fail, until a check says otherwise."""
    return Weighed(
        np.full((count, len(AIMS)), np.inf), np.full((count, 2), _FAR), np.zeros(count), np.ones(count, bool)
    )


class _Unnamed(Catalogue):
    """Trial rows, which are never looked up by name."""

    def __init__(self, frame: pl.DataFrame) -> None:
        self.frame = frame


def with_spacing(job: Job, spacing: np.ndarray) -> Job:
    """The job with each member's stiffener spacing: 0 for none, or NaN to keep its own."""
    own = pl.lit(pl.Series(spacing)).fill_nan(pl.col("stiffener_spacing")).replace(0.0, None)
    members = job.load_set.members.with_columns(stiffener_spacing=own)
    return replace(job, load_set=replace(job.load_set, members=members))


class Judge:
    """Every member of the job takes the one section."""

    def __init__(self, job: Job, grid: Grid, goals: Goals) -> None:
        members = job.load_set.members.with_columns(point_loads=count_point_loads(job))
        self.job = replace(job, load_set=replace(job.load_set, members=members), progress=None)
        self.grid, self.goals = grid, goals
        laps = members.select(pl.sum_horizontal("start_lap", "end_lap").sum() / 2).item()
        self.nesting = grid.shape == shapes.LIPPED_ZED and laps > 0
        self._metres = (members["length"].sum() + laps * self.nesting) / 1000
        self._keys = [AIMS.index(aim) for aim in (*goals.aims, MASS)]
        like = np.argmax(job.catalogue.frame["cold_formed"].to_numpy() == grid.cold_formed)
        summaries = screen_verdicts(with_sections(self.job, np.full(members.height, like)))[0]
        self._needs = bounds.needs(job, grid, summaries, nesting=self.nesting)
        self._loads = self._buckling_loads(summaries)

    def _buckling_loads(self, summaries: np.ndarray) -> list[int] | None:
        """Only bending about x, if that is all there is. A stress left out is NaN, which cannot pass."""
        forces, members = self.job.load_set.loading.forces, self.job.load_set.members
        if self.job.load_set.provisions:  # the summaries leave out their combinations
            return None
        if summaries["axial"].any() or forces.My.any() or forces.Vx.any() or members["slope"].count():
            return None
        if self.grid.shape == shapes.TOP_HAT or (
            self.grid.shape == shapes.LIPPED_CEE and "b2_mm" not in self.grid.axes
        ):
            return [TOP, BOTTOM, TOP_1, BOTTOM_1]
        sheeted = pl.any_horizontal(pl.col("top_restraints", "bottom_restraints").str.contains(CONTINUOUS))
        held = self.grid.shape == shapes.LIPPED_ZED and members.select(sheeted.fill_null(False).all()).item()
        return [TOP, BOTTOM] if held else None

    def keys(self, measures: np.ndarray) -> np.ndarray:
        """The aims, then the mass to break ties."""
        return measures[:, self._keys]

    def outlines(self, points: np.ndarray) -> pl.DataFrame:
        return rows.outlines(self.grid, points, nesting=self.nesting)

    def spacings(self, points: np.ndarray) -> np.ndarray:
        if SPACING not in self.grid.axes:
            return np.full(len(points), np.nan)
        return self.grid.choices(points)["stiffener_spacing"].to_numpy()

    def _measures(self, sections: pl.DataFrame, bare: np.ndarray, stiffeners: np.ndarray) -> np.ndarray:
        """`sections` has the `family`, `grade` and `d` of each."""
        found, rates = {MASS: bare + stiffeners, DEPTH: sections["d"].to_numpy()}, self.goals.rates
        for aim in (COST, CARBON):
            rate = apart = (
                rates.per_kg(aim, sections) if rates and aim in rates.aims else np.full(len(bare), np.nan)
            )
            if rates and rates.table.filter(family=STIFFENER)[aim].count():
                apart = rates.per_kg(aim, sections.with_columns(family=pl.lit(STIFFENER)))
            found[aim] = bare * rate + stiffeners * np.where(np.isnan(apart), rate, apart)
        return np.column_stack([found[aim] for aim in AIMS])

    def least(self, points: np.ndarray) -> np.ndarray:
        """Lower bounds on each point's keys, found without checking it; NaN if it cannot pass."""
        outline = self.outlines(points).with_columns(family=pl.lit(self.grid.shape))
        mass = (
            bounds.least_area(self.grid, outline, self._needs) * shapes.STEEL_KG_PER_M_PER_MM2 * self._metres
        )
        return self.keys(self._measures(outline, mass * (1 - 1e-9), np.zeros(len(mass))))

    def weigh(self, points: np.ndarray) -> Weighed:
        firsts, section_of = self.grid.sections(points)
        steel = rows.with_steel(self.grid, self.outlines(points[firsts]))
        drawn = steel["drawn"].to_numpy()
        found = unweighed(len(points))
        if drawn.any():
            frame = rows.complete(self.grid, steel.filter("drawn"), self._loads, self.job.threads)
            frame = pl.concat([self.job.catalogue.frame.clear(), frame], how="diagonal_relaxed")
            some = drawn[section_of]
            row = (np.cumsum(drawn) - 1)[section_of[some]]
            weighed = self.weigh_rows(_Unnamed(frame), row, self.spacings(points[some]))
            weighed.violations[~frame["fits"].to_numpy()[row], 1] = _FAR
            for into, values in zip(found, weighed, strict=True):
                into[some] = values
        return found

    def weigh_rows(self, catalogue: Catalogue, row: np.ndarray, spacing: np.ndarray) -> Weighed:
        """Rows of a catalogue, each with a stiffener spacing. The members are repeated for each spacing."""
        spacings, list_of = np.unique(spacing, return_inverse=True)
        count = self.job.load_set.members.height
        trials = [np.flatnonzero(list_of == number) for number in range(len(spacings))]
        job = only(replace(self.job, catalogue=catalogue), np.tile(np.arange(count), len(spacings)))
        job = with_selections(job, [row[some] for some in trials], np.repeat(np.arange(len(spacings)), count))
        job = with_spacing(job, np.repeat(spacings, count))
        _, member_of, verdicts = screen_verdicts(job)
        trial_of = np.concatenate([np.tile(some, count) for some in trials])
        violations = np.full((len(row), 2), -np.inf)
        over = np.nan_to_num(verdicts["utilisation"] - job.limit, nan=_FAR, posinf=_FAR)
        np.maximum.at(violations, trial_of, np.column_stack([over.clip(max=_FAR), verdicts["rules"] != 0]))
        bare, stiffeners = (
            np.bincount(trial_of, of(job, member_of, verdicts)) for of in (masses, stiffener_mass)
        )
        sections = catalogue.frame.select("family", "grade", "d")[row]
        hopeless = np.bincount(trial_of, (over > 0) & np.isin(verdicts["check"], _BEYOND_STIFFENERS)) > 0
        return Weighed(self._measures(sections, bare, stiffeners), violations, stiffeners, hopeless)
