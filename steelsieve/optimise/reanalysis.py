"""Sizes and analyses by turns, until the sizes agree with their own forces."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from numbers import Real
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, UnknownName
from steelsieve.checks import members
from steelsieve.checks.job import Job
from steelsieve.checks.results import FAIL, PASS
from steelsieve.checks.subsets import with_sections, with_selections
from steelsieve.loads.members import Members, read_settings
from steelsieve.loads.options import AUTO, LoadOptions
from steelsieve.loads.sections import DEFAULT_CANDIDATES
from steelsieve.loads.sources import read_sources
from steelsieve.optimise import sizing
from steelsieve.optimise.designs import Choice, broken_rules
from steelsieve.optimise.goals import Goals, is_number
from steelsieve.optimise.offers import find_offers, group_of, stacked_pairs
from steelsieve.optimise.pynite import UnstableError
from steelsieve.tables import Faults, InputError, Source

Analyse: TypeAlias = Callable[[pl.DataFrame], Any]

_FREE_ROUNDS = 20  # after which sizes may only go up, which must end
_PROPERTIES = {"Ag": "ag_mm2", "Ix": "ix_mm4", "Iy": "iy_mm4", "J": "j_mm4", "d": "d_mm"}
CYCLED = "the sizes would not settle, so the heavier were kept and none was then made lighter"
BUCKLED = "the frame buckled with lighter sizes, so every group was made stiffer"
_STIFFER = 1.25  # times Ix, at each such step


class Analysed(NamedTuple):
    tables: list[Source]
    drift: float | None  # the greatest, over the height


class Frame:
    """A structure that can be analysed with any catalogue row for each member."""

    def __init__(
        self, analyse: Analyse, catalogue: Catalogue, names: pl.Series, prepare: Callable[[list[Source]], Job]
    ) -> None:
        self._analyse, self.catalogue, self._names, self._prepare = analyse, catalogue, names, prepare
        self.analyses = 0

    def analyse(self, rows: np.ndarray) -> Analysed:
        sections = self.catalogue.frame[rows].select("section", "grade", "mass_kg_m", *_PROPERTIES)
        found = self._analyse(sections.rename(_PROPERTIES).insert_column(0, self._names))
        self.analyses += 1
        parts = list(found) if isinstance(found, list | tuple) else [found]
        drift = float(parts.pop()) if parts and isinstance(parts[-1], Real) else None
        if not parts or any(part is None for part in parts):
            raise InputError.single(
                "analyse", "it returned no forces.", "Return a table of forces, or its path."
            )
        if drift is not None and not (is_number(drift) and drift >= 0):
            raise InputError.single("analyse", f"{drift} is not a drift.", "Check that the frame is stable.")
        return Analysed(parts, drift)

    def job(self, analysed: Analysed) -> Job:
        job = self._prepare(analysed.tables)
        if not job.load_set.members["member"].equals(self._names):
            problem = "it returned members that the members table does not have."
            raise InputError.single("analyse", problem, "Leave them out, or add them to the table.")
        return job


def first_sections(
    tables: Sequence[Source], options: LoadOptions, catalogue: Catalogue
) -> tuple[pl.Series, np.ndarray]:
    """The members' names, and for each its own section or else its middle candidate."""
    faults = Faults()
    found = read_sources(tables, options.axial, faults)
    if found.forces:
        faults.add(
            "", "The tables hold forces, which new sizes would leave stale.", "Return them from `analyse`."
        )
    elif found.complete and not any(table.cells.height for table in found.members):
        faults.add("", "The input has no members.", "Give a members table, with each one's name and length.")
    settings = read_settings(options.set, faults)
    faults.raise_if_any()
    frame = Members(found.members, settings, faults).frame
    keys, rows = frame.select("section", "candidates", "grade"), []
    for section, candidates, grade in (distinct := keys.unique()).iter_rows():
        offered = catalogue.candidates(DEFAULT_CANDIDATES).rows
        with suppress(UnknownName):  # which is reported at its cell once there are forces
            offered = catalogue.candidates(section or candidates or DEFAULT_CANDIDATES, grade).rows
        rows.append(offered[len(offered) // 2])
    joined = keys.join(
        distinct.with_columns(row=np.array(rows)),
        on=keys.columns,
        how="left",
        nulls_equal=True,
        maintain_order="left",
    )
    return frame["member"], joined["row"].to_numpy()


class Settled(NamedTuple):
    rows: np.ndarray  # of the catalogue, by member
    analysed: Analysed  # with those rows
    job: Job
    remarks: list[str]


def settle(frame: Frame, rows: np.ndarray, goals: Goals) -> Settled:
    goals, mass = replace(goals, search=AUTO, storage=None), frame.catalogue.frame["mass_kg_m"].to_numpy()
    seen: list[np.ndarray] = []
    rising: str | None = None  # why sizes may now only go up
    job: Job | None = None
    while True:
        try:
            analysed = frame.analyse(rows)
        except UnstableError:
            if job is None or np.array_equal(stiffer := _stiffer(job, rows), rows):
                raise
            rows, rising = stiffer, BUCKLED
            continue
        job = frame.job(analysed)
        sized = sizing.size(_no_lighter(job, rows) if rising else job, goals).facts
        # A group with no forces at all keeps the section that it has.
        unchecked = sized.select(~pl.col("checked").any().over("group_number")).to_series().to_numpy()
        following = np.where(unchecked, rows, sized["row"].to_numpy())
        if np.array_equal(following, rows):
            return Settled(rows, analysed, job, [rising] if rising else [])
        seen.append(following)
        again = [number for number, earlier in enumerate(seen[:-1]) if np.array_equal(earlier, following)]
        if not rising and (again or len(seen) == _FREE_ROUNDS):
            cycle, rising = np.array(seen[again[0] if again else -2 :]), CYCLED
            following = cycle[mass[cycle].argmax(axis=0), np.arange(len(rows))]
        rows = following


def _no_lighter(job: Job, rows: np.ndarray) -> Job:
    """The job with each group's present section, and the candidates that are heavier."""
    mass, group = job.catalogue.frame["mass_kg_m"].to_numpy(), group_of(job)
    leaders = np.unique(group, return_index=True)[1]
    lists = (job.load_set.selections[number] for number in job.load_set.members["selection"].gather(leaders))
    heavier = [
        np.append(row, some[mass[some] > mass[row]]) for row, some in zip(rows[leaders], lists, strict=True)
    ]
    return with_selections(job, heavier, group)


def _stiffer(job: Job, rows: np.ndarray) -> np.ndarray:
    """Each group's lightest candidate that is a step stiffer, else its stiffest, else the one that it has."""
    Ix, Iy = job.catalogue.frame.select("Ix", "Iy").to_numpy().T
    found = []
    for row, *heavier in _no_lighter(job, rows).load_set.selections:
        able = [each for each in heavier if Ix[each] > Ix[row] and Iy[each] >= Iy[row]]
        enough = (each for each in able if Ix[each] >= _STIFFER * Ix[row])
        found.append(next(enough, max(able, key=lambda each: Ix[each], default=row)))
    return np.asarray(np.take(found, group_of(job)))


def results(
    settled: Settled, goals: Goals, drift_limit: float | None, method: str, analyses: int
) -> pl.DataFrame:
    """The last sizes, checked on their own forces, with any rule of the whole frame that they break."""
    job = with_sections(settled.job, settled.rows)
    outcome, drift = sizing.with_measures(members.check(job), goals), settled.analysed.drift
    slots = find_offers(job, goals).slots
    everything = Choice(np.arange(slots.height))
    outcome = sizing.mark_broken(outcome, broken_rules(slots, everything, stacked_pairs(job, goals), goals))
    remarks, table = list(settled.remarks), outcome.table
    if drift_limit is not None and not (drift is not None and drift * drift_limit <= 1):
        remarks.insert(0, f"no design tried keeps the drift to h/{drift_limit:g}: this is the nearest miss")
        passed = pl.col("status") == PASS
        table = table.with_columns(
            *(pl.when(~passed).then(name).alias(name) for name in ("clause", "case", "x_m")),
            check=pl.when(passed).then(pl.lit("drift")).otherwise("check"),
            status=pl.when(passed).then(pl.lit(FAIL)).otherwise("status"),
        )
    notes = pl.concat_str(
        *map(pl.lit, remarks), pl.col("notes").replace("", None), separator="; ", ignore_nulls=True
    )
    return table.select(
        pl.exclude("notes"),
        drift=pl.lit(drift, pl.Float64),
        analyses=pl.lit(analyses, pl.Int64),
        search=pl.lit(method),
        notes=notes,
    )
