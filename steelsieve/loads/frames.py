"""What a member's frame makes of it: effective lengths from its end restraints, and plastic analysis."""

import polars as pl

from steelsieve.kernels.nzs3404.compression import CANTILEVER_KE
from steelsieve.kernels.nzs3404.detailed.frames.plastic import plastic_amplification
from steelsieve.kernels.nzs3404.effective_length import IDEALISED, frame_factor
from steelsieve.loads.members import Members
from steelsieve.loads.options import SECOND_ORDER

PLASTIC = pl.col("plastic").is_in(["hinges", "elastic"]).fill_null(False)


def _gammas(axis: str) -> tuple[str, str]:
    return f"gamma_{axis}_start", f"gamma_{axis}_end"


def _used(frame: pl.DataFrame, *names: str) -> bool:
    return any(frame[name].null_count() < frame.height for name in names)


def check_frames(members: Members, analysis: str) -> None:
    def reject(column: str, where: pl.Expr, problem: str, remedy: str) -> None:
        if _used(members.frame, column):
            wrong = pl.col(column).is_not_null() & where
            members.reject(column, wrong, lambda member: (f"{member['member']} {problem}.", remedy))

    sway_unknown = pl.all_horizontal(pl.col("sway", "delta_s", "lambda_c").is_null())
    for axis in "xy":
        (start, end), fixity = _gammas(axis), f"fixity_{axis}"
        for one, other in ((start, end), (end, start)):
            reject(
                one, pl.col(other).is_null(), "has a stiffness ratio at one end only", f"Give {other} too."
            )
        reject(
            fixity,
            pl.col(start).is_not_null(),
            "has both named end conditions and stiffness ratios",
            f"Clear {fixity}, or {start} and {end}.",
        )
        for column, matters in (
            (start, True),
            (fixity, pl.col(fixity).is_in(["fixed-fixed", "fixed-pinned"])),
        ):
            reject(
                column,
                sway_unknown & matters & pl.col(f"le{axis}").is_null(),
                "has an effective length that depends on whether it sways",
                "Give sway: none, x, y or xy.",
            )
    if analysis != SECOND_ORDER:
        reject(
            "plastic",
            PLASTIC & pl.col("lambda_c").is_null(),
            "is in a plastically analysed frame, whose moments cannot be amplified without more",
            "Give lambda_c, or --analysis second-order if the plastic analysis was one.",
        )


def amplify_plastic(frame: pl.DataFrame, analysis: str) -> pl.DataFrame:
    """In a plastic frame, braced or not, `sway_factor` is δp, or a greater `delta_s`."""
    if analysis == SECOND_ORDER or not _used(frame, "plastic") or not _used(frame, "lambda_c"):
        return frame
    factors = {value: plastic_amplification(value) for value in frame["lambda_c"].drop_nulls().unique()}
    delta_p = pl.max_horizontal("delta_s", pl.col("lambda_c").replace_strict(factors, default=None))
    return frame.with_columns(sway_factor=pl.when(PLASTIC).then(delta_p).otherwise("sway_factor"))


def spans(axis: str) -> tuple[pl.Expr, pl.Expr, pl.Expr, pl.Expr]:
    """Where the length between supports starts and ends, and whether each of those ends is free."""
    start, end = (
        (pl.lit(0.0), pl.col("run_length")) if axis == "x" else (pl.col("bay_start"), pl.col("bay_end"))
    )
    return start, end, pl.col("free_start") & (start == 0), pl.col("free_end") & (end == pl.col("run_length"))


def _found_factor(frame: pl.DataFrame, axis: str) -> pl.Series:
    """ke from Figure 4.8.3.2 or 4.8.3.3, where either is asked for and no length overrules it."""
    sways = pl.col(f"sways_{axis}")
    braced, swaying = (
        pl.col(f"fixity_{axis}").replace_strict(
            {name: ke[way] for name, ke in IDEALISED.items()}, default=None
        )
        for way in range(2)
    )
    keys = frame.select(*_gammas(axis), sways=sways)
    distinct = keys.drop_nulls().unique()
    solved = distinct.with_columns(ke=frame_factor(*(column.to_numpy() for column in distinct)))
    from_ratios = keys.join(solved, on=keys.columns, how="left", maintain_order="left")["ke"]
    named = pl.when(sways).then(swaying).otherwise(braced)
    return frame.select(pl.when(pl.col(f"le{axis}").is_null()).then(named.fill_null(from_ratios))).to_series()


def add_effective_lengths(frame: pl.DataFrame, earthquake: bool) -> pl.DataFrame:
    """Fill blank `lex` and `ley`. Adds `found_ke_x`, the `ke_x` that is used, and likewise about y."""
    for axis in "xy":
        found, ke = f"found_ke_{axis}", f"ke_{axis}"
        if not _used(frame, f"fixity_{axis}", *_gammas(axis)):
            frame = frame.with_columns(pl.lit(None, pl.Float64).alias(name) for name in (found, ke))
            continue
        start, end, free_start, free_end = spans(axis)
        # 12.8.2.4 gives 1 with earthquake, and a member has one effective length for all its cases.
        seismic = pl.any_horizontal(pl.col("^(category|ductility|system)$").is_not_null()) | earthquake
        least = pl.when(free_start | free_end).then(CANTILEVER_KE).otherwise(seismic.cast(pl.Float64))
        sways = pl.col("sway").str.contains(axis).fill_null(False) | free_start | free_end
        sways |= pl.col(f"fixity_{axis}").eq_missing("fixed-free")
        frame = frame.with_columns(sways.alias(f"sways_{axis}"))
        frame = (
            frame.with_columns(_found_factor(frame, axis).alias(found))
            .with_columns(pl.col(found).clip(least).alias(ke))
            .with_columns(pl.col(f"le{axis}").fill_null(pl.col(ke) * (end - start)))
        )
    return frame
