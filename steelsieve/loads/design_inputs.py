"""Applies the defaults for blank cells, and packs members into the kernels' records."""

import numpy as np
import polars as pl

from steelsieve.kernels.diagrams.combine import Sketchpad
from steelsieve.kernels.diagrams.survey import FINDING, survey
from steelsieve.kernels.nzs3404.amplification import DELTA_S_LIMIT, sway_amplification
from steelsieve.kernels.nzs3404.compression import CANTILEVER_KE
from steelsieve.kernels.records import MAJOR, MEMBER, MINOR, PARTIAL, UNRESTRAINED, Loading
from steelsieve.loads.frames import PLASTIC
from steelsieve.loads.members import Members
from steelsieve.loads.options import FIRST_ORDER, SECOND_ORDER
from steelsieve.loads.runs import KINDS


def withhold_set_ends(frame: pl.DataFrame) -> pl.DataFrame:
    """--set names no member, so it does not hold an end that the model shows to be free."""
    letters = [
        pl.when(pl.col("ends_from_setting") & (pl.col(f"model_{side}") == UNRESTRAINED))
        .then(pl.lit("U"))
        .otherwise(pl.col("ends").str.slice(end, 1))
        for end, side in enumerate(("start", "end"))
    ]
    ends = pl.concat_str(letters)
    return frame.with_columns(ends=ends, ends_withheld=ends.ne_missing(pl.col("ends")))


def check_sway(members: Members, analysis: str) -> None:
    if analysis == FIRST_ORDER:
        members.reject(
            "delta_s",
            (pl.col("sway") == "none") & (pl.col("delta_s").fill_nan(None) > 1),
            lambda member: (
                f"{member['member']} has a sway factor, but its sway is none.",
                "Clear one of the two.",
            ),
        )
        members.reject(
            "sway",
            (pl.col("sway") != "none") & pl.col("delta_s").is_null() & pl.col("lambda_c").is_null(),
            lambda member: (
                f"{member['member']} sways, and its first-order moments cannot be amplified without more.",
                "Give delta_s or lambda_c, or --analysis p-delta if the forces include sway effects.",
            ),
        )


def _pack(
    records: np.ndarray, frame: pl.DataFrame, **fields: pl.Expr | str | tuple[pl.Expr, pl.Expr]
) -> None:
    """Fill fields of MEMBER records. A pair is by axis."""
    for name, value in fields.items():
        if isinstance(value, tuple):
            for axis in (MAJOR, MINOR):
                records[name][:, axis] = frame.with_columns(value=value[axis])["value"].to_numpy()
        else:
            records[name] = frame.with_columns(value=value)["value"].to_numpy()


def diagram_records(frame: pl.DataFrame, run_starts: np.ndarray) -> np.ndarray:
    """MEMBER records, with just the fields that force diagrams need."""
    records = np.zeros(frame.height, MEMBER)
    run = frame["run"].to_numpy()
    records["first_fragment"], records["end_fragment"] = run_starts[run], run_starts[run + 1]
    _pack(
        records,
        frame,
        run_length="run_length",
        start="start",
        end="end",
        clear_length="clear_length",
        toes_unknown="exported",
        uniform_load=pl.col("span_load").eq_missing("uniform"),
    )
    return records


def settle_ends(frame: pl.DataFrame, records: np.ndarray, loading: Loading, pad: Sketchpad) -> pl.DataFrame:
    """Add each end's restraint: as typed, else as the model shows, else as the diagrams do.

    The same look at the diagrams gives each member's `shear_votes`, which settle `loading.shear_sign`.
    """
    findings = np.zeros(frame.height, FINDING)
    untyped = frame["ends"].is_null() | frame["ends_from_setting"]
    survey(loading, records, untyped.to_numpy(writable=True).copy(), pad, findings)
    loading.shear_sign[:] = np.where(findings["shear_votes"].sum(axis=0) < 0, -1.0, 1.0)
    seen = {name: findings[name] != 0 for name in ("has_moment", "unloaded", "like_a_tip", "like_a_support")}
    free = seen["unloaded"] & ~seen["has_moment"]
    free &= ~free.all(axis=1, keepdims=True)
    suspect = (seen["unloaded"] | seen["like_a_tip"]) & ~seen["has_moment"] & ~seen["like_a_support"]

    kinds, inferred, doubts = {}, [], []
    for end, side in enumerate(("start", "end")):
        typed = pl.col("ends").str.slice(end, 1).replace_strict(KINDS, default=None, return_dtype=pl.Int64)
        # Findings are for the ends of the run, which a piece may face either way.
        run_end = np.where(frame["reversed"], 1 - end, end)
        is_free, is_suspect = (
            pl.Series(found[np.arange(frame.height), run_end]) for found in (free, suspect)
        )
        kinds[f"kind_{side}"] = pl.coalesce(
            typed, f"model_{side}", pl.when(is_free).then(UNRESTRAINED).otherwise(PARTIAL)
        )
        inferred.append(typed.is_null() & pl.col(f"model_{side}").is_null() & is_free)
        outermost = (
            pl.when(pl.Series(run_end == 0))
            .then(pl.col("place") == 0)
            .otherwise(pl.col("place") == pl.col("pieces") - 1)
        )
        doubts.append(outermost & untyped & is_suspect & (kinds[f"kind_{side}"] != UNRESTRAINED))
    return frame.with_columns(
        **kinds,
        shear_votes=np.ascontiguousarray(findings["shear_votes"]),
        free_end_inferred=pl.any_horizontal(inferred),
        maybe_cantilever=pl.any_horizontal(doubts) & ~pl.col("is_column"),
    )


def add_sway(frame: pl.DataFrame, analysis: str) -> pl.DataFrame:
    """Add `sway_factor`, and whether it is the default for an export."""
    factors = {value: sway_amplification(value) for value in frame["lambda_c"].drop_nulls().unique()}
    from_lambda = (
        pl.col("lambda_c").replace_strict(factors, default=None, return_dtype=pl.Float64)
        if factors
        else pl.lit(None, pl.Float64)
    )
    given = pl.max_horizontal("delta_s", from_lambda)
    unstated = pl.col("sway").is_null() & given.is_null() & (analysis == FIRST_ORDER)
    return frame.with_columns(
        sway_assumed=unstated & pl.col("exported"),
        braced_assumed=unstated & ~pl.col("exported"),
        sway=pl.col("sway").fill_null(pl.when(given.is_not_null()).then(pl.lit("xy"))),
        sway_factor=pl.when((analysis != FIRST_ORDER) | pl.col("sway").eq_missing("none"))
        .then(1.0)
        .otherwise(pl.coalesce(given, pl.when("exported").then(DELTA_S_LIMIT), 1.0)),
    )


def complete_records(records: np.ndarray, frame: pl.DataFrame, analysis: str) -> None:
    bay_is_free = (pl.col("free_start") & (pl.col("bay_start") == 0)) | (
        pl.col("free_end") & (pl.col("bay_end") == pl.col("run_length"))
    )
    lex = pl.col("run_length") * pl.when(pl.col("free_start") | pl.col("free_end")).then(
        CANTILEVER_KE
    ).otherwise(1.0)
    ley = (pl.col("bay_end") - pl.col("bay_start")) * pl.when(bay_is_free).then(CANTILEVER_KE).otherwise(1.0)
    # Pieces buckle together, so a longer length typed for one is that of the rest too.
    lex = pl.max_horizontal(lex, pl.col("lex").max().over("run"))
    ley = pl.max_horizontal(ley, pl.col("ley").max().over("run", "bay_start"))
    sway_x, sway_y = (pl.col("sway").str.contains(axis).fill_null(False) for axis in "xy")

    def sway_factor(declared: pl.Expr) -> pl.Expr:
        return pl.when(declared | pl.col("sway_assumed") | PLASTIC).then("sway_factor").otherwise(1.0)

    def rotation_held(at_run_start: bool) -> pl.Expr:
        side = pl.when(pl.col("reversed") == at_run_start).then(pl.lit("end")).otherwise(pl.lit("start"))
        outermost = pl.col("start") == 0 if at_run_start else pl.col("end") == pl.col("run_length")
        held = (pl.col("rotation_restraint") == "both") | (pl.col("rotation_restraint") == side)
        return (held & outermost).any().over("run")

    _pack(
        records,
        frame,
        **{
            name: name
            for name in ("first_node", "end_node", "bay_start", "bay_end", "free_start", "free_end")
        },
        **{name: pl.col(name).fill_null(np.nan) for name in ("lez", "leb", "alpha_m")},
        **{name: pl.col(name).fill_null(np.inf) for name in ("max_depth", "max_width")},
        le=(pl.col("lex").fill_null(lex), pl.col("ley").fill_null(ley)),
        sway=(sway_x, sway_y),
        delta_s=(sway_factor(sway_x), sway_factor(sway_y)),
        sways_if_compressed=pl.col("sway_assumed") & ~pl.col("is_column"),
        amplify=pl.lit(analysis != SECOND_ORDER),
        deflection_limit=pl.col("deflection_limit").max().over("run").fill_null(0.0),
        rotation_held_start=rotation_held(True),
        rotation_held_end=rotation_held(False),
        load_on_top=pl.col("load_height").ne_missing("centre"),
        load_height_given=pl.col("load_height").is_not_null(),
        tension_only=pl.col("tension_only").eq_missing("yes"),
    )
    slope = np.radians(frame["slope"].fill_null(0.0).to_numpy())
    records["turn"][:, MAJOR, MAJOR] = records["turn"][:, MINOR, MINOR] = np.cos(slope)
    records["turn"][:, MAJOR, MINOR], records["turn"][:, MINOR, MAJOR] = -np.sin(slope), np.sin(slope)
    records["adapted"] = records["tension_only"] | (slope != 0.0)
