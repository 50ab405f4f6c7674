"""Packs and runs the detailed checks."""

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.batches import failing_verdicts, in_batches
from steelsieve.checks.job import Job
from steelsieve.checks.tiles import aligned_copy
from steelsieve.kernels.diagrams.combine import Sketchpad
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, Demands
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.numbers import CHECK_COUNT
from steelsieve.kernels.nzs3404.detailed.scan import screen_members
from steelsieve.kernels.nzs3404.detailed.varying.hooks import MOST_ADDED
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.tile import TILE
from steelsieve.kernels.records import MEMBER
from steelsieve.kernels.verdicts import LANES, SUMMARY, VERDICT
from steelsieve.loads.load_set import LoadSet
from steelsieve.loads.member_cells import choices
from steelsieve.loads.restraint_text import CONTINUOUS

FORMS = {
    shapes.ROLLED_I: r.ROLLED_I,
    shapes.WELDED_I: r.WELDED_I,
    shapes.TAPER_I: r.TAPER_I,
    shapes.MONO_I: r.MONO_I,
    shapes.CHANNEL: r.CHANNEL,
    shapes.TEE: r.TEE,
    shapes.ANGLE: r.ANGLE,
    shapes.CHS: r.CHS,
    shapes.RHS: r.RHS,
    shapes.BOX: r.BOX,
    shapes.ROUND: r.SOLID,
    shapes.SQUARE: r.SOLID,
    shapes.FLAT: r.FLAT,
    shapes.ROD: r.ROD,
    shapes.DOUBLE_ANGLE: r.DOUBLE_ANGLE,
    shapes.DOUBLE_CHANNEL: r.DOUBLE_CHANNEL,
    shapes.LACED: r.LACED,
    shapes.BATTENED: r.BATTENED,
}


def pack_sections(catalogue: pl.DataFrame, rows: np.ndarray) -> np.ndarray:
    sections = np.zeros(len(rows), r.SECTION)
    sections["row"] = rows
    for column in catalogue[rows].select(
        pl.col(r.PROPERTIES).fill_null(0.0),
        pl.col(r.FLAGS).fill_null(False),
        form=pl.col("shape").replace_strict(FORMS, return_dtype=pl.Int64),
        out_of_scope=pl.col("out_of_scope").is_not_null(),
        **{f"compact_{axis}": pl.col(f"compactness_{axis}") == "compact" for axis in "xy"},
    ):
        sections[column.name] = column.to_numpy()
    return sections


def member_details(load_set: LoadSet, summaries: np.ndarray) -> np.ndarray:
    """DETAIL records, from the members' cells and their plain SUMMARY records."""
    # An analysis program gives an angle's moments about its legs.
    members = load_set.members.with_columns(
        pl.col("axes").fill_null(pl.when("exported").then(pl.lit("legs")))
    )
    continuous = (pl.col(f"{flange}_restraints").str.contains(CONTINUOUS) for flange in ("top", "bottom"))
    details = np.zeros(members.height, r.DETAIL)
    for column in members.select(
        pl.col(r.NUMBERS).fill_null(np.nan),
        *(
            pl.col(name).replace_strict(choices(name), range(1, len(choices(name)) + 1), default=0)
            for name in r.WORDS
        ),
        "index",
        le_given=pl.concat_arr(pl.col("lex").is_not_null(), pl.col("ley").is_not_null()),
        fixity=pl.concat_arr(pl.col(f"ke_{axis}").fill_null(1.0).clip(upper_bound=1.0) for axis in "xy"),
        held_sideways=pl.any_horizontal(continuous).fill_null(False),
    ):
        details[column.name] = column.to_numpy()
    for name in ("Mx", "My", "compression", "tension"):
        details[name] = summaries[name]
    for axis in "xy":  # reactions bend a column, by an amount that depends on its section
        details[f"M{axis}"] = np.fmax(details[f"M{axis}"], details[f"reactions_{axis}"])
    details["torque"] = summaries["torsion"]
    return details


def new_bench(load_set: LoadSet) -> r.Bench:
    pad = load_set.sketchpad()
    longer = (np.zeros(len(each) + MOST_ADDED, each.dtype) if each.dtype.names else each for each in pad)
    pad = Sketchpad(*longer)  # with room for the stations of tapers
    room = len(pad.braces) + 2  # one combination's stations or segments
    one = Demands(
        np.zeros(1, MEMBER),
        np.zeros(1, SUMMARY),
        np.zeros(2, DEMAND),
        np.zeros(room, SEGMENT),
        np.zeros(room, STATION),
    )
    tiles = aligned_copy(np.ones(1, TILE))  # so that spare lanes divide by nothing that is 0
    lanes, found, places = np.zeros(LANES, r.LANE), np.zeros(1, r.FOUND), np.zeros(1, VERDICT)
    return r.Bench(load_set.loading, pad, one, tiles, lanes, found, places, load_set.reactions)


def screen_detailed(job: Job, summaries: np.ndarray, *, in_detail: bool) -> np.ndarray:
    """A row for each member and candidate: its verdict, then any by check."""
    # A list that none of these members uses may hold cold-formed sections.
    used, selection = np.unique(job.load_set.members["selection"].to_numpy(), return_inverse=True)
    lists = [job.load_set.selections[each] for each in used]
    sections, counts = (
        pack_sections(job.catalogue.frame, np.concatenate(lists)),
        np.array([len(rows) for rows in lists]),
    )
    offers = np.zeros(len(selection), r.OFFER)
    offers["first"], offers["end"] = (np.cumsum(counts) - counts)[selection], np.cumsum(counts)[selection]
    members, details = job.load_set.records, member_details(job.load_set, summaries)
    details["allowance"] = job.limit - 1.0
    starts = np.append(0, np.cumsum(counts[selection]))
    verdicts = failing_verdicts((int(starts[-1]), 1 + CHECK_COUNT * in_detail))

    def work(bench: r.Bench, some: slice) -> None:
        own = verdicts[starts[some.start] : starts[some.stop]]
        screen_members(bench, members[some], details[some], sections, offers[some], own)

    in_batches(job, len(members), np.arange(len(members)), lambda: new_bench(job.load_set), work)
    return verdicts
