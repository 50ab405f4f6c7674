"""Settles what section 12 makes of each member: its category, role and system, and its gravity actions."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.records import record
from steelsieve.loads.load_set import LoadSet
from steelsieve.loads.members import Members
from steelsieve.loads.seismic import categories, cells, marks, neighbours
from steelsieve.loads.seismic.categories import group_max, is_cbf, is_ebf, is_primary
from steelsieve.loads.seismic.joints import Frames, read_frames
from steelsieve.tables import Faults, Table

PLACE = "seismic_place"  # the members' column that indexes the arrays here, in any subset of them
GIVEN, DERIVED, DEFAULT = range(3)
ASSUMED = ("Msx", "Vvy", "Nt", "Ns", "d", "b")  # of the section that capacity design had
c = pl.col

# What the kernels need not know of a member.
STANDING = record(
    *((name, "i8") for name in ("source", "frame", "assumed_row")),  # the last two are -1 if it has none
    *((name, "f8") for name in ("own_factor", "share", "factor", "rib")),
    ("assumed", "f8", (len(ASSUMED),)),
    ("bracing", "i8"),  # see `neighbours.column_bracing`
    ("stripped", "?"),  # its results came back without the cells that raised its actions
    *(
        (name, "?")
        for name in ("structure_known", "undesigned", "unscaled", "unlisted", "one_way", "lone_apex")
    ),
    *((name, "?") for name in ("slab_assumed", "concrete_assumed", "unsigned", "held", "in_pieces", "idle")),
)


@dataclass(frozen=True)
class Seismic:
    profiles: np.ndarray  # PROFILE
    standings: np.ndarray  # STANDING
    frames: Frames | None
    apart: bool  # see `marks.earthquake_is_apart`
    peaks: np.ndarray  # CASE_PEAKS, by member of `frames` and case
    design: Any = None  # the working of capacity design, for sheets

    @property
    def raises_actions(self) -> bool:
        """Whether capacity design, Cs or a dual system could add combinations."""
        return bool(self.profiles["system"].any() or (self.standings["own_factor"] > 1.0).any())


def places(load_set: LoadSet) -> np.ndarray:
    return load_set.members[PLACE].to_numpy()


def needs_actions(profiles: np.ndarray) -> np.ndarray:
    """Whether more applies to each member than the rules on its section."""
    ductile, special = profiles["category"] < r.ELASTIC, np.isin(profiles["role"], (r.BRACE, r.LINK))
    extra = special | (profiles["rotation"] > 0.0) | profiles["secondary"]
    return np.asarray((profiles["category"] > 0) & (ductile | extra))


def frame_max(frames: Frames) -> Callable[[np.ndarray], np.ndarray]:
    """Finds for each member the greatest value in its frame and direction, or for a column in both."""
    line = 2 * frames.frame + frames.axis

    def greatest(values: np.ndarray) -> np.ndarray:
        column = (frames.stack >= 0).reshape(-1, *(1,) * (values.ndim - 1))
        whole = group_max(values, frames.frame)[frames.frame]
        return np.asarray(np.where(column, whole, group_max(values, line)[line]))

    return greatest


def _learn_from_joints(frames: Frames, profiles: np.ndarray, mu: np.ndarray, members: Members) -> np.ndarray:
    """Fill in what a frame's members share. Returns whether each has a column beneath it."""
    own, greatest, column = profiles[frames.places], frame_max(frames), frames.stack >= 0
    primary = is_primary(own)
    idle = np.zeros(len(profiles), bool)
    idle[frames.places] = greatest(primary * 1.0) == 0.0
    remedy = "Add the frame's beams, links or braces to the joints table, and check each `axis`."
    members.reject(
        "role", pl.Series(idle), lambda each: (f"{each['member']} meets nothing that yields.", remedy)
    )
    shared = greatest(np.where(column, np.nan, mu[frames.places]))
    shared = np.where(shared > 0, shared, group_max(mu[frames.places], frames.frame)[frames.frame])
    mu[frames.places] = np.where(np.isnan(mu[frames.places]) & (shared > 0), shared, mu[frames.places])
    severest = greatest(np.where(primary & (own["category"] > 0), 5.0 - own["category"], 0.0))
    own["structure"] = np.where(severest > 0, 5 - severest, 0)
    line = 2 * frames.frame + frames.axis
    floors = np.unique(np.column_stack([line, frames.levels[frames.upper()]])[primary], axis=0)
    counted = np.bincount(floors[:, 0].astype(np.int64), minlength=line.max() + 1)[line]
    own["storeys"] = greatest(np.where(own["storeys"] > 0, own["storeys"], counted * primary) * 1.0)
    at_column = frames.at_joint(column)[frames.joints].any(axis=1)
    given = members.frame["link_support"].is_not_null().to_numpy()[frames.places] * own["link_support"]
    own["link_support"] = np.maximum(given, np.where(at_column, r.AT_FLANGE + frames.axis, r.IN_BEAM))
    minor = frames.at_joint(~column & (frames.axis == 1))[frames.joints].any(axis=1)
    own["minor_system"] = column & minor
    profiles[frames.places] = own
    above_base = np.zeros(len(profiles), bool)
    above_base[frames.places] = column & np.isin(frames.lower(), frames.upper()[column])
    return above_base


def _differ_too_much(profiles: np.ndarray, standings: np.ndarray, frames: Frames | None) -> np.ndarray:
    """12.2.3.3: the systems that share a column, or the shear, are within one category of each other."""
    structure, dual = profiles["structure"], standings["share"] < 1.0
    stated = dual & (is_primary(profiles) | standings["structure_known"])
    differ = dual & bool(stated.any() and np.ptp(structure[stated]) > 1)
    if frames is not None:
        own = np.where(is_primary(profiles[frames.places]), structure[frames.places], np.nan)
        spread = group_max(own, frames.frame) + group_max(-own, frames.frame, empty=-9.0)
        differ[frames.places] |= (spread[frames.frame] > 1) & (frames.stack >= 0)
    return np.asarray(differ)


def _category_if_elastic(profiles: np.ndarray) -> np.ndarray:
    """What each member's system calls for at the least."""
    elastic, no = profiles.copy(), np.zeros(len(profiles), bool)
    elastic["structure"] = r.ELASTIC
    needed = categories.needed_category(elastic, no, no, np.full(len(profiles), r.NO_SYSTEM))
    return np.where(profiles["system"] == r.NO_SYSTEM, r.ELASTIC, needed)


def _settle_categories(
    profiles: np.ndarray, standings: np.ndarray, mu: np.ndarray, above_base: np.ndarray, default: np.ndarray
) -> None:
    given, jointed = profiles["category"].copy(), standings["frame"] >= 0
    structure = np.where(np.isnan(mu), profiles["structure"], o.structure_category(mu))
    known = standings["structure_known"] = structure > 0
    profiles["structure"] = np.where(known, structure, np.where(given > 0, given, r.ELASTIC))
    designed = jointed | ~np.isnan(standings["own_factor"])
    derived = categories.needed_category(profiles, designed, above_base, standings["bracing"])
    # Some members must be ductile even in an elastic structure, so in one that is not known too.
    rated = known | ((profiles["structure"] == r.ELASTIC) & (_category_if_elastic(profiles) < r.ELASTIC))
    profiles["category"] = np.select([given > 0, rated, default], [given, derived, r.ELASTIC], 0)
    standings["source"] = np.select([given > 0, rated], [GIVEN, DERIVED], DEFAULT)
    # With no joints to say otherwise, a column's own category says whether it hinges.
    needed = categories.needed_category(profiles, designed, above_base | ~jointed, standings["bracing"])
    profiles["broken"] = n.MEMBER_CATEGORY * (rated & (given > needed) & (profiles["system"] != r.ASSOCIATED))
    protected = categories.needs_capacity_design(profiles, known) & ~is_primary(profiles)
    standings["undesigned"] = protected & ~designed & (profiles["role"] != r.ANY_ROLE)
    profiles["secondary"] = designed & ~is_primary(profiles) & (profiles["category"] > 0)
    # An EBF's column of unknown structure is held to 12.11.7.5.
    profiles["structure"][
        ~known & is_ebf(profiles["system"]) & (profiles["role"] == r.COLUMN) & (given == 3)
    ] = 2


def _survey(load_set: LoadSet, profiles: np.ndarray, some: np.ndarray, rows: int) -> np.ndarray:
    peaks = np.zeros((rows, len(load_set.cases.names)), r.CASE_PEAKS)
    if len(some):
        from steelsieve.kernels.nzs3404.seismic.survey import Parts, survey

        own = profiles[some]
        parts = Parts(
            marks.survey_marks(load_set),
            marks.earthquake_cases(load_set),
            marks.earthquake_is_apart(load_set),
        )
        survey(load_set.loading, load_set.records[some], parts, own, peaks.view(np.recarray))
        profiles[some] = own
    return peaks


def settle_profiles(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> Seismic:
    members.frame = frame = cells.with_defaults(members.frame)
    frames, standings = read_frames(tables, members, faults), np.zeros(frame.height, STANDING)
    standings["frame"] = standings["assumed_row"] = -1
    if frames is not None:
        standings["frame"][frames.places] = frames.frame
    cells.check_cells(members, pl.Series(standings["frame"] >= 0))
    faults.raise_if_any()

    profiles, mu = cells.read_profiles(frame), frame["ductility"].to_numpy(writable=True).copy()
    standings["own_factor"], standings["share"] = frame["overstrength"], frame["shear_share"].fill_null(1.0)
    standings["factor"] = standings["rib"] = np.nan
    above_base = np.zeros(frame.height, bool)
    if frames is not None:
        above_base = _learn_from_joints(frames, profiles, mu, members)
        standings["rib"][frames.places] = frames.rib.max(axis=1)
        pieces = frame["pieces"].to_numpy()[frames.places] > 1
        standings["in_pieces"][frames.places] = frame_max(frames)(pieces * 1.0) > 0
    alone = standings["frame"] < 0
    profiles["structure"][alone] = neighbours.implied_structure(profiles, mu)[alone]
    # Members that name the same system as a tension-only brace, without calling it cbf-tension.
    slack = (c("system") == "cbf-tension").any().over("given_system") & (c("system") != "cbf-tension")
    beside_ties = alone & frame.select(slack.fill_null(False)).to_series().to_numpy()
    standings["bracing"] = neighbours.column_bracing(profiles, frames, beside_ties)
    raised = (c("earthquake_factor") > 1.0) & c("system").is_null() & c("overstrength").is_null()
    standings["stripped"] = frame.select(raised.fill_null(False)).to_series()
    # Results keep a member ductile where they come back without the table that made it so.
    earlier = frame["member_category"].fill_null(r.ELASTIC).to_numpy()
    unknown = (profiles["category"] == 0) & (profiles["structure"] == 0) & np.isnan(mu)
    unknown &= earlier < _category_if_elastic(profiles)
    profiles["category"][unknown] = earlier[unknown]
    default = any(load_set.cases.maybe_earthquake) | (profiles["system"] != r.NO_SYSTEM)
    _settle_categories(profiles, standings, mu, above_base, default)
    profiles["broken"][_differ_too_much(profiles, standings, frames)] = n.SYSTEM_CATEGORIES
    # An elastic frame's ties have the greater Cs, which its columns and collectors take too.
    elastic = (profiles["structure"] == r.ELASTIC) & (profiles["role"] != r.BRACE)
    profiles["system"][beside_ties & elastic] = r.CBF_TENSION
    system, structure, share = profiles["system"], profiles["structure"], standings["share"]
    profiles["under_links"] = neighbours.columns_meeting(frames, is_ebf(system) & (structure <= 2))
    profiles["any_height"] = is_cbf(system) & (share <= np.where(system == r.CBF_V, o.CHEVRON_SHARE, 0.999))
    mu = np.where(np.isnan(mu), np.take(o.GREATEST_DUCTILITY, structure - 1), mu)
    profiles["cap"] = o.action_cap(structure, mu, frame["actual_ductility"].to_numpy())
    profiles["cap"] *= np.where(system == r.MRF, np.maximum(o.DUAL_SHARE / share, 1.0), 1.0)
    # Until joints say more, a yielding beam has two hinges, under the thickest slab of 12.10.2.4.
    designed = ~alone | (profiles["storeys"] > categories.CRITICAL_STOREYS)
    hinging = (system == r.MRF) & (profiles["role"] == r.BEAM) & (structure <= 2 + designed)
    profiles["hinges"], profiles["gain"] = 2.0 * hinging, 2.0 * hinging * o.slab_factor(o.THICKEST_RIB)
    standings["slab_assumed"] = hinging

    _survey(load_set, profiles, np.flatnonzero(needs_actions(profiles) & (standings["frame"] < 0)), 1)
    jointed = np.flatnonzero(standings["frame"] >= 0)
    peaks = _survey(load_set, profiles, jointed, max(len(jointed), 2))[: len(jointed)]
    category = pl.Series(profiles["category"].copy()).replace(0, None).cast(pl.String)
    load_set.members = members.frame = frame.with_columns(c("index").alias(PLACE), category=category)
    return Seismic(profiles, standings, frames, marks.earthquake_is_apart(load_set), peaks)
