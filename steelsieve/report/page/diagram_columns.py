"""Each member's moment diagrams in its governing combination, with its segments and restraints."""

import numpy as np
import polars as pl

from steelsieve.checks.diagrams import governing_diagrams
from steelsieve.checks.dormant import all_awake
from steelsieve.checks.job import Outcome
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.report.page.member_columns import worst_first
from steelsieve.report.page.packing import Columns

MOST_POINTS = 800_000  # in the whole report
# Places and moments are in steps of the run's length and the diagram's peak: finer than a pixel.
PLACE_STEPS, MOMENT_STEPS = 10_000, 500


def _governing(outcome: Outcome) -> np.ndarray:
    by_rule = pl.col("by_rule") & (pl.col("rules_combination") >= 0)
    combination = pl.when(by_rule).then("rules_combination").otherwise("combination")
    chosen = outcome.facts.select(pl.when("checked").then(combination).otherwise(-1))
    return chosen.to_series().to_numpy().astype(np.int64)


def _greatest(values: np.ndarray, owner: np.ndarray, members: int) -> np.ndarray:
    """By member, and at least zero."""
    greatest = np.zeros(members)
    np.fmax.at(greatest, owner, values)
    return greatest


def _steps(fraction: np.ndarray, steps: int) -> np.ndarray:
    return np.asarray(np.rint(np.nan_to_num(fraction * steps).clip(-32_000, 32_000)), np.int16)


def _point_columns(outcome: Outcome, points: np.ndarray, starts: np.ndarray) -> Columns:
    counts, order = np.diff(starts), worst_first(outcome)
    members = len(counts)
    left_out = np.empty(members, bool)
    left_out[order] = np.cumsum(counts[order]) > MOST_POINTS
    if left_out.any():
        points, counts = points[np.repeat(~left_out, counts)], np.where(left_out, 0, counts)
    owner = np.repeat(np.arange(members), counts)
    x = points["x"]
    interval = np.diff(x, append=0.0) * (np.diff(owner, append=-1) == 0)
    columns: Columns = {
        "starts": np.concatenate([[0], np.cumsum(counts)]).astype(np.uint32),
        "left_out": left_out,
        "x": _steps(x / outcome.job.load_set.records["run_length"][owner], PLACE_STEPS),
    }
    for name, sign in (("compression", 1.0), ("tension", -1.0)):
        force = sign * points["compression"] + points["compression_spread"]
        columns[name] = _greatest(force, owner, members).astype(np.float32)
    for name, axis in (("x", MAJOR), ("y", MINOR)):
        mean, spread = points["M"][:, axis], points["M_spread"][:, axis]
        sagging, hogging = _greatest(spread + mean, owner, members), _greatest(spread - mean, owner, members)
        peak = np.maximum(np.maximum(sagging, hogging), 1.0)[owner]
        columns |= {
            f"sagging_{name}": sagging.astype(np.float32),
            f"hogging_{name}": hogging.astype(np.float32),
            f"mean_{name}": _steps(mean / peak, MOMENT_STEPS),
            f"spread_{name}": _steps(spread / peak, MOMENT_STEPS),
            # The parabola's rise above the chord to the next point.
            f"rise_{name}": _steps(points["w"][:, axis] * interval**2 / 8.0 / peak, MOMENT_STEPS),
        }
    return columns


def diagram_tables(outcome: Outcome) -> dict[str, Columns]:
    combinations = _governing(outcome)
    diagrams = governing_diagrams(all_awake(outcome.job), combinations, outcome.facts["row"].to_numpy())
    nodes, segments = outcome.job.load_set.loading.nodes, diagrams.segments
    names = pl.Series([each.name for each in outcome.job.load_set.cases.combinations], dtype=pl.String)
    serviceability = outcome.job.load_set.loading.combinations["serviceability"]
    return {
        "points": _point_columns(outcome, diagrams.points, diagrams.point_starts)
        | {
            "case": names.gather(pl.Series(combinations).replace(-1, None)),
            "serviceability": np.append(serviceability, False)[combinations],
        },
        "segments": {
            "starts": diagrams.segment_starts.astype(np.uint32),
            **{
                name: segments[name].astype(np.float32)
                for name in ("start", "end", "M", "alpha_m", "kl", "kr", "ley", "lez")
            },
            **{name: segments[name].astype(np.uint8) for name in ("start_kind", "end_kind", "flange")},
        },
        "nodes": {
            "x": nodes["x"].astype(np.float32),
            **{
                name: nodes[name].astype(np.uint8)
                for name in ("when_top", "when_bottom", "top_continuous", "bottom_continuous")
            },
        },
    }
