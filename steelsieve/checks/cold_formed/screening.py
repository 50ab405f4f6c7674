"""Screens members against their cold-formed candidates."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.batches import FIRST_ROOM, failing_verdicts, in_batches
from steelsieve.checks.cold_formed.sections import Sections, pack_sections, section_details
from steelsieve.checks.job import Job
from steelsieve.checks.names import first_cold_formed_check
from steelsieve.checks.tiles import aligned_copy
from steelsieve.kernels.asnzs4600 import assemblies
from steelsieve.kernels.asnzs4600 import records as r
from steelsieve.kernels.asnzs4600.demands import reduce_members
from steelsieve.kernels.asnzs4600.scan import screen_members
from steelsieve.kernels.asnzs4600.tile import CHECK_COUNT, LOADED, TILE
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.loads.load_set import LoadSet
from steelsieve.loads.options import P_DELTA
from steelsieve.loads.restraint_text import CONTINUOUS

_SYSTEMS = {"simple": assemblies.SIMPLE, "double": assemblies.DOUBLE, "continuous": assemblies.CONTINUOUS}


def member_details(job: Job, *, nesting: bool) -> np.ndarray:
    """DETAIL records. Laps count only for `nesting` sections, and only on a member that is a whole span."""
    lapped = (pl.col("pieces") == 1) & nesting
    both_lengths = pl.col("ley").is_not_null() & pl.col("lez").is_not_null()
    blanks = {
        **{
            name: pl.col(name)
            for name in ("ley", "lez", "r_factor", "screw_offset", "kt", "connector_spacing")
        },
        "bending_ley": pl.when(both_lengths).then("ley"),
        "bending_lez": pl.col("lez"),
    }
    columns = job.load_set.members.with_columns(
        **{name: value.fill_null(np.nan) for name, value in blanks.items()},
        **{name: pl.col(name).eq_missing("yes") for name in ("fastened", "two_flange")},
        laps=pl.concat_arr(pl.when(lapped).then(end).fill_null(0.0) for end in ("start_lap", "end_lap")),
        bearing=pl.concat_arr(pl.col("bearing").fill_null(0.0), pl.coalesce("load_bearing", "bearing", 0.0)),
        system=pl.col("purlin_system").replace_strict(_SYSTEMS, default=assemblies.NO_SYSTEM),
        bolt_width=(pl.col("bolt_hole_count") * pl.col("bolt_hole_diameter")).fill_null(0.0),
        sway_included=pl.col("sway").ne_missing("none") & (job.analysis == P_DELTA),
        ignore_torsion=pl.col("torsion").eq_missing("ignore"),
    )
    details = np.zeros(columns.height, r.DETAIL)
    for name in set(r.DETAIL.names or ()) & set(columns.columns):
        details[name] = columns[name].to_numpy()
    return details


class Offers(NamedTuple):
    sections: Sections
    by_member: np.ndarray  # OFFER


def pack_offers(job: Job) -> Offers:
    """Members with the same candidates and the same cross-section details share their records."""
    sheeted = (pl.col(f"{flange}_restraints").str.contains(CONTINUOUS) for flange in ("top", "bottom"))
    held = pl.any_horizontal(*sheeted, pl.col("leb") == 0).fill_null(False)
    keys = job.load_set.members.select("selection", **section_details(held))
    distinct = keys.unique(maintain_order=True)
    lists = [job.load_set.selections[number] for number in distinct["selection"]]
    counts = np.array([len(rows) for rows in lists])
    wanted = distinct[np.repeat(np.arange(len(lists)), counts)].with_columns(row=np.concatenate(lists))
    distinct = distinct.with_columns(end=np.cumsum(counts), first=np.cumsum(counts) - counts)
    found = keys.join(distinct, on=keys.columns, how="left", maintain_order="left")
    offers = np.zeros(keys.height, r.OFFER)
    offers["first"], offers["end"] = found["first"].to_numpy(), found["end"].to_numpy()
    return Offers(pack_sections(job.catalogue, wanted, job.method), offers)


class Workspace:
    """One thread's arrays, reused from batch to batch."""

    def __init__(self, load_set: LoadSet) -> None:
        self.loading, self.pad = load_set.loading, load_set.sketchpad()
        self.tiles, self.demands = aligned_copy(np.zeros(1, TILE)), np.empty(0, r.DEMAND)
        self._make_room(FIRST_ROOM)

    def _make_room(self, size: int) -> None:
        self.room = tuple(np.empty(size, kind) for kind in (r.SEGMENT, r.STATION, r.BEARING))

    def reduce(self, members: np.ndarray, details: np.ndarray, summaries: np.ndarray) -> r.Demands:
        if len(self.demands) < len(members) * len(self.loading.combinations):
            self.demands = np.empty(len(members) * len(self.loading.combinations), r.DEMAND)
        while True:
            batch = r.Demands(members, details, summaries, self.demands, *self.room)
            if reduce_members(self.loading, self.pad, batch):
                return batch
            summaries.view(np.uint8)[:] = 0
            self._make_room(4 * len(self.room[0]))


def screen_cold_formed(job: Job, *, nesting: bool, in_detail: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each member's SUMMARY, and a row for each member and candidate: its verdict, then any by check."""
    (sections, widths), offers = pack_offers(job)
    members, details = job.load_set.records, member_details(job, nesting=nesting)
    summaries, starts = (
        np.zeros(len(members), SUMMARY),
        np.append(0, np.cumsum(offers["end"] - offers["first"])),
    )
    verdicts = failing_verdicts((int(starts[-1]), 1 + CHECK_COUNT * in_detail))
    verdicts["utilisation"][:, 1:] = 0.0

    def work(space: Workspace, some: slice) -> None:
        batch = space.reduce(members[some], details[some], summaries[some])
        own = verdicts[starts[some.start] : starts[some.stop]]
        screen_members(space.tiles, sections, offers[some], batch, own, widths)

    in_batches(job, len(members), np.arange(len(members)), lambda: Workspace(job.load_set), work)
    # Service demands are among the others here, and they alone do not make a member checked.
    summaries["first_demand"], summaries["end_demand"] = 0, summaries["traits"] & LOADED != 0
    first = first_cold_formed_check(job.catalogue.frame, job.method)[verdicts["row"][:, :1]]
    verdicts["check"] += np.where(verdicts["check"] >= 0, first, 0)
    return summaries, verdicts
