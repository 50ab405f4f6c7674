"""Gives a job the combinations that its sections call for: Cs, dual systems, overstrength and concurrency."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.checks.seismic.mechanism import AXIAL, Mechanism, find_mechanism
from steelsieve.checks.seismic.raised_cases import Scaled, Straight, with_cases
from steelsieve.checks.seismic.records import (
    details_of,
    profiles_of,
    section_records,
    seismic_of,
    standings_of,
)
from steelsieve.checks.seismic.structure import TINY, Structure, find_shaking
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.cases import Cases
from steelsieve.loads.combinations import ULS, Combination
from steelsieve.loads.seismic.categories import group_max, is_cbf, is_primary
from steelsieve.loads.seismic.joints import Frames
from steelsieve.loads.seismic.profiles import ASSUMED, frame_max, places

OVERSTRENGTH, SCALED = "overstrength", "scaled"
Terms = list[tuple[str, float]]


class Design(NamedTuple):
    """The working, for sheets."""

    mechanism: Mechanism
    combinations: list[str]
    members: list[str]
    rows: np.ndarray


def involved(job: Job) -> np.ndarray:
    """The members whose earthquake actions may be raised, or whose sections raise those of others."""
    profiles, standings = profiles_of(job), standings_of(job)
    weak = (profiles["system"] == r.MRF) & (standings["share"] < o.DUAL_SHARE)
    braced = is_cbf(profiles["system"]) & ~standings["undesigned"]
    return np.asarray((standings["frame"] >= 0) | (standings["own_factor"] > 1.0) | weak | braced)


@dataclass
class _Raiser:
    """Collects new cases and combinations. Those that it raises are numbered among the earthquake ones."""

    old: Cases
    apart: bool  # if not, each combination that may hold earthquake is raised whole
    cases: list[Scaled | Straight] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)

    def __post_init__(self) -> None:
        pairs = zip(self.old.combinations, self.old.maybe_earthquake, strict=True)
        self.shaken = [
            each
            for each, named in pairs
            if named or (not self.apart and each.limit_state == ULS and not each.calm)
        ]

    def terms(self, number: int, *, earthquake: bool) -> Terms:
        factors = self.shaken[number].factors
        return [
            term for term in factors if (term[0] in self.old.earthquake_cases or not self.apart) == earthquake
        ]

    def weights(self, *, earthquake: bool) -> np.ndarray:
        weights = np.zeros((len(self.old.names), len(self.shaken)))
        for number in range(len(self.shaken)):
            for case, factor in self.terms(number, earthquake=earthquake):
                weights[self.old.names.index(case), number] = factor
        return weights

    def scale(
        self, number: int, tag: str, members: np.ndarray, factors: np.ndarray, *, keep: bool = True
    ) -> Terms:
        terms = []
        for case, factor in self.terms(number, earthquake=True):
            name = f"{case} ({tag}, {self.shaken[number].name})"
            self.cases.append(Scaled(name, self.old.names.index(case), members, factors, keep))
            terms.append((name, factor))
        return terms

    def add(
        self, number: int, tag: str, members: np.ndarray, compression: np.ndarray, moments: np.ndarray
    ) -> Terms:
        """What braces put on members, if anything. It follows the cases that `scale` gave."""
        loaded, name = (
            (compression != 0.0) | moments.any(axis=1),
            f"braces ({tag}, {self.shaken[number].name})",
        )
        if not loaded.any():
            return []
        self.cases.append(
            Straight(name, self.cases[-1].source, members[loaded], compression[loaded], moments[loaded])
        )
        return [(name, 1.0)]

    def combine(self, number: int, tag: str, terms: Terms) -> None:
        old = self.shaken[number]
        factors = (*self.terms(number, earthquake=False), *terms)
        self.combinations.append(
            Combination(f"{old.name} ({tag})", ULS, factors, old.earthquake, raised=True)
        )


def _connection_cap(mechanism: Mechanism) -> np.ndarray:
    """12.9.1.2.2(4)(c): a cap leaves at least 1.25 times the actions of the yielding members' φRu."""
    s = mechanism.structure
    reserve = o.CAPPED_CONNECTION * PHI / s.details["phi_oms"] / (mechanism.drive.demand.max(axis=1) + TINY)
    yielding = (
        is_primary(s.profiles) & (s.profiles["structure"] < r.ELASTIC) & mechanism.drive.demand.any(axis=1)
    )
    return np.asarray(np.maximum(s.cap, frame_max(s.frames)(reserve * yielding)))


def _record(mechanism: Mechanism, profiles: np.ndarray, standings: np.ndarray) -> None:
    """Write into the jointed members' records what their checks and notes need."""
    s, hinges, columns = mechanism.structure, mechanism.hinges, mechanism.columns
    frames, beam = s.frames, profiles["hinges"] > 0.0

    def anywhere(flag: np.ndarray) -> np.ndarray:
        return np.asarray(group_max(1.0 * flag, frames.frame)[frames.frame] > 0.0)

    profiles["hinges"], profiles["gain"] = beam * hinges.forms.sum(axis=1), hinges.gain.sum(axis=1)
    profiles["clear_length"], profiles["cap"] = hinges.clear_length, s.cap
    designed = s.column & (profiles["structure"] < r.ELASTIC)
    room = s.cap / mechanism.factors[..., 1:].max(axis=2).min(axis=1)
    profiles["shear_factor"] = np.where(
        columns.sheared & designed, np.minimum(o.COLUMN_SHEAR_MAGNIFIER, room), 1.0
    )
    profiles["panel_shear"], profiles["panel_depth"] = (
        mechanism.panels.shear * designed,
        mechanism.panels.depth,
    )
    profiles["panel_axial"] = profiles["N_g"] + (
        abs(mechanism.factors[..., AXIAL] * s.shaking.N) + abs(mechanism.added)
    ).max(axis=1)
    standings["slab_assumed"] = (hinges.forms & np.isnan(frames.slab)).any(axis=1)
    standings["concrete_assumed"] = (hinges.direct & np.isnan(frames.fc)).any(axis=1)
    standings["unlisted"] = anywhere(
        is_primary(profiles) & ~s.details["listed"] & (profiles["structure"] < r.ELASTIC)
    )
    standings["lone_apex"] = anywhere(mechanism.collectors.lone)
    standings["idle"] = anywhere(is_primary(profiles) & ~mechanism.drive.demand.any(axis=1))
    standings["unsigned"] = s.shaking.unsigned.any(axis=1)
    standings["one_way"] = columns.two_way & (np.ptp(columns.direction, axis=1) == 0)
    # Each combination drives some frame. The factor that matters is that of the one which drives this.
    moments = abs(s.shaking.M).max(axis=1) / s.sections["Msx"][:, None]
    use = (
        moments
        + abs(s.shaking.My).max(axis=1) / s.sections["Msy"][:, None]
        + abs(s.shaking.N) / s.sections["Ns"][:, None]
    )
    chosen = abs(mechanism.factors[np.arange(len(use)), use.argmax(axis=1)])
    standings["factor"] = np.where(is_primary(profiles), s.floor, chosen.max(axis=1))


def _raise_concurrent(raiser: _Raiser, mechanism: Mechanism, at: np.ndarray, firsts: list[Terms]) -> None:
    """12.8.4: a two-way column takes each combination at overstrength with each of the other direction."""
    columns = mechanism.columns
    gravity, shaking = (
        [raiser.terms(each, earthquake=e) for each in range(len(firsts))] for e in (False, True)
    )
    for one, other in np.ndindex(len(firsts), len(firsts)):
        crossed = columns.two_way & (columns.direction[:, one] != columns.direction[:, other])
        alike = gravity[one] == gravity[other]
        crossed &= ~columns.ductile | (one < other) | (not alike)
        # A combination with other gravity loads is a partner too, unless its earthquake is met with these.
        if crossed.any() and (
            alike or (gravity[one], shaking[other]) not in zip(gravity, shaking, strict=True)
        ):
            share = o.ORTHOGONAL_SHARE * mechanism.structure.floor[:, None]
            factors = np.where(columns.ductile[:, None], mechanism.factors[:, other], share)
            tag = f"concurrent with {raiser.shaken[one].name}"
            second = raiser.scale(other, tag, at[crossed], factors[crossed], keep=False)
            added = np.where(
                columns.ductile, mechanism.added[:, other], share[:, 0] * columns.slack[:, other]
            )
            second += raiser.add(other, tag, at, added * crossed, np.zeros((len(at), 2)))
            raiser.combine(one, f"concurrent with {raiser.shaken[other].name}", firsts[one] + second)


def _raise_secondary(raiser: _Raiser, own: np.ndarray, mechanism: Mechanism | None, at: np.ndarray) -> None:
    """`own` is the users' factors by member, and `at` is where the jointed members are among them."""
    given, firsts = np.flatnonzero(own > 1.0), []
    for number in range(len(raiser.shaken)):
        members, factors = given, np.repeat(own[given, None], 3, axis=1)
        if mechanism is not None:
            secondary = ~is_primary(mechanism.structure.profiles)
            members = np.append(given, at[secondary])
            factors = np.vstack([factors, mechanism.factors[secondary, number]])
        terms = raiser.scale(number, OVERSTRENGTH, members, factors)
        if mechanism is not None:
            moments = mechanism.collectors.moment[:, :, number]
            terms += raiser.add(number, OVERSTRENGTH, at, mechanism.added[:, number], moments)
        raiser.combine(number, OVERSTRENGTH, terms)
        firsts.append(terms)
    if mechanism is not None:
        _raise_concurrent(raiser, mechanism, at, firsts)


def _share_factors(
    frames: Frames, profiles: np.ndarray, details: np.ndarray, floor: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The cap and floor of each jointed member. Its frame's most slender brace sets Cs."""
    greatest, cbf = frame_max(frames), is_cbf(profiles["system"])
    brace, column = cbf & (profiles["role"] == r.BRACE), frames.stack >= 0
    profiles["cs_least"] = greatest(np.where(brace, details["Cs"], 0.0)) * cbf
    of_frame = greatest(np.where(brace, floor, 1.0))
    floor = np.where(column, greatest(np.where(cbf & ~brace, 1.0, floor)), np.where(cbf, of_frame, floor))
    nominal = np.where(brace, details["Cs_nominal"] / profiles["cs_given"], 1.0)
    return np.maximum(greatest(is_primary(profiles) * profiles["cap"] * nominal), floor), floor


def with_capacity_design(job: Job, rows: np.ndarray, *, for_connections: bool = False) -> Job:
    """`rows` has the catalogue row of each member that is `involved`. The job must hold whole frames."""
    seismic, place, some = seismic_of(job), places(job.load_set), np.flatnonzero(involved(job))
    profiles, standings, raiser = (
        profiles_of(job),
        standings_of(job),
        _Raiser(job.load_set.cases, seismic.apart),
    )
    details = details_of(job, np.arange(len(rows)), rows.clip(0), profiles)
    floor, own = np.ones(len(rows)), standings["own_factor"]
    dual = np.where(profiles["system"] == r.MRF, o.DUAL_SHARE / standings["share"], 1.0)
    by_cs = np.where(np.isnan(own) | is_primary(profiles), details["Cs"] / profiles["cs_given"], 1.0)
    floor[some] = np.fmax(np.fmax(by_cs, dual), 1.0)[some]
    frames, mechanism, design, at = seismic.frames, None, None, np.zeros(0, np.int64)
    if frames is not None:
        order = np.argsort(place)
        at = order[np.searchsorted(place[order], frames.places)]
        jointed, standing = profiles[at], standings[at]
        cap, floor[at] = _share_factors(frames, jointed, details[at], floor[at])
        standing["assumed_row"], sections = rows[at], section_records(job.catalogue.frame)[rows[at]]
        standing["assumed"] = np.column_stack([sections[name] for name in ASSUMED])
        if seismic.apart and not job.catalogue.frame["cold_formed"].gather(rows[at]).any():
            shaking = find_shaking(
                frames, seismic.peaks, *(raiser.weights(earthquake=e) for e in (True, False))
            )
            mechanism = find_mechanism(
                Structure(frames, jointed, sections, details[at], shaking, cap, floor[at])
            )
            if for_connections:
                mechanism = find_mechanism(replace(mechanism.structure, cap=_connection_cap(mechanism)))
            _record(mechanism, jointed, standing)
            names = job.load_set.members["member"].gather(at).to_list()
            design = Design(mechanism, [each.name for each in raiser.shaken], names, rows[at])
        standing["unscaled"] = (mechanism is None) & jointed["secondary"] & (jointed["structure"] < r.ELASTIC)
        profiles[at], standings[at] = jointed, standing
    factor = np.fmax(np.where(np.isnan(own), np.nan, own * floor), np.where(floor > 1.0, floor, np.nan))
    standings["factor"] = np.fmax(standings["factor"], factor)
    raised = floor > 1.0
    if not seismic.apart:
        # Gravity may oppose earthquake, so only a brace, which is held to one capacity both ways, is raised.
        raised &= is_cbf(profiles["system"]) & is_primary(profiles)
        standings["unscaled"] |= (own > 1.0) | ((floor > 1.0) & ~raised)
    for number in range(len(raiser.shaken) if raised.any() else 0):
        terms = raiser.scale(
            number, SCALED, np.flatnonzero(raised), np.repeat(floor[raised, None], 3, axis=1)
        )
        raiser.combine(number, SCALED, terms)
    if seismic.apart and (mechanism is not None or (own > 1.0).any()):
        _raise_secondary(raiser, own * floor, mechanism, at)

    load_set = with_cases(job.load_set, raiser.cases, raiser.combinations) if raiser.cases else job.load_set
    settled = replace(
        seismic, profiles=seismic.profiles.copy(), standings=seismic.standings.copy(), design=design
    )
    settled.profiles[place], settled.standings[place] = profiles, standings
    return replace(job, load_set=replace(load_set, provisions=load_set.provisions | {"seismic": settled}))
