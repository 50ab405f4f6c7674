"""What results say of composite members and natural frequencies: their further columns, and their notes."""

import numpy as np
import polars as pl

from steelsieve.checks.composite import beams
from steelsieve.checks.composite import names as n
from steelsieve.checks.composite.beams import members_where
from steelsieve.checks.job import Job
from steelsieve.checks.notes import Note, blank, kilonewtons
from steelsieve.checks.provisions import Described
from steelsieve.kernels.nzs3404.combined import SIGNIFICANT_AXIAL
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite.columns import connector_force
from steelsieve.kernels.nzs3404.composite.sections import LEAST_FOR_STRENGTH
from steelsieve.loads.combinations import LONG_TERM
from steelsieve.loads.composite import cells
from steelsieve.loads.composite.cells import IS_BEAM, IS_COLUMN, IS_SCREENED
from steelsieve.loads.composite.inputs import FILLED
from steelsieve.loads.composite.validation import without_wet_load
from steelsieve.loads.wording import some_of

_KEPT = ("rows", "per_row", "stud_length", "connection", "camber", "frequency", "bars_needed", "rule")
_OF_BEAMS = ("studs", "studs_per_row", "stud_spacing_mm", "shear_connection", "precamber_mm")
_IS_BARE = ~IS_BEAM & ~IS_COLUMN
_UNUSED = {
    "its slab is not used, as `composite` is blank": blank("composite") & ~blank("slab_depth", "studs"),
    "`added_deflection_limit` is not checked, as it is not composite": _IS_BARE
    & (pl.col("added_deflection_limit") > 0),
    "its ribs are not used, as `deck` is solid": IS_BEAM & ~cells.RIBBED & ~blank("rib_height"),
    "`slab_overhang_mm` is not used, as it is an interior beam": IS_BEAM
    & ~cells.IS_EDGE
    & ~blank("slab_overhang"),
}


def _designs(job: Job, member_of: np.ndarray, rows: np.ndarray) -> tuple[pl.DataFrame, np.ndarray]:
    """By pair: its design, null unless it has one, and the reasons why it is outside 13.4."""
    kept = {name: np.full(len(rows), np.nan) for name in _KEPT}
    outside = np.zeros((len(rows), len(beams.OUTSIDE)), bool)
    pairs = np.flatnonzero(members_where(job, IS_BEAM)[member_of] & (rows >= 0))
    pairs = pairs[np.argsort(member_of[pairs], kind="stable")]

    def take(some: slice, designs: np.ndarray, reasons: np.ndarray) -> None:
        made = ~reasons.any(axis=1) & (designs["rule"] != c.OTHER_SHAPE)
        outside[pairs[some]] = reasons
        for name, values in kept.items():
            values[pairs[some][made]] = designs[name][made]

    if len(pairs):
        beams.design_pairs(job, member_of[pairs], rows[pairs], take)
    return pl.DataFrame(kept).fill_nan(None), outside


def _down(value: pl.Expr, places: int) -> pl.Expr:
    scale = 10.0**places
    return ((value * scale + 1e-9).floor() / scale).round(places)


def _beam_notes(job: Job, member_of: np.ndarray, designs: pl.DataFrame) -> list[Note]:
    made = pl.lit(designs["rows"].is_not_null())

    def note(text: str, when: pl.Expr) -> Note:
        return Note(text, made & pl.lit(pl.Series(members_where(job, when)[member_of])))

    computed = blank("stud_capacity")
    has_lasting = any(each.stage == LONG_TERM for each in job.load_set.cases.combinations)
    limited = pl.any_horizontal(pl.col("deflection_limit", "added_deflection_limit") > 0)
    unchecked_bars = note("", blank("transverse_bars_mm2_per_m")).applies & pl.lit(designs["bars_needed"] > 0)
    bare_ends = pl.lit(designs["stud_length"] < job.load_set.members["run_length"].gather(member_of))
    sizing, dry = not job.load_set.given_sections, without_wet_load(job.load_set.cases.combinations)
    return [
        note(
            "stud capacity is from a reconstruction of Eq. 13.3.2.1: confirm it, or give `stud_capacity_kn`",
            computed,
        ),
        note(f"studs taken as {cells.DEFAULT_STUD_DIAMETER:g} mm in diameter", blank("stud_diameter")),
        note("studs taken as the shortest allowed", blank("stud_height")),
        note(f"stud fu taken as {cells.DEFAULT_STUD_FU:g} MPa", computed & blank("stud_fu")),
        note("Ec taken as for normal density", blank("concrete_modulus")),
        note("δs is assumed in any case with compression, as `sway` is blank", pl.col("sway_assumed")),
        note("taken as unpropped", blank("props")),
        note(
            "all service load taken as sustained, as no combination is `long-term`",
            limited & (not has_lasting),
        ),
        note(
            f"shrinkage taken as {cells.DEFAULT_SHRINKAGE:g} microstrain",
            limited & blank("shrinkage_microstrain"),
        ),
        note(f"the wet load is not in {some_of(dry)}", pl.lit(bool(dry)) & IS_BEAM),
        note("the studs are those of its whole run", pl.col("pieces") > 1),
        note("studs and precamber found afresh, as for the section", ~blank(*cells.LAYOUT) & sizing),
        note("no studs given: it needs those shown, and any precamber", blank("studs") & (not sizing)),
        Note("the slab needs the transverse bars shown (13.4.10)", unchecked_bars),
        Note(
            f"bars taken as grade {cells.DEFAULT_BAR_FY:g}",
            note("", blank("bar_fy")).applies & pl.lit(designs["bars_needed"] > 0),
        ),
        Note(
            "studs stop 1.5 depths short of a support where the steel hogs alone",
            note("", pl.col("hogging_bars_mm2_per_m").fill_null(0) == 0).applies & bare_ends,
        ),
        Note(
            "under half the full shear connection, so its strength is the bare steel's (13.4.6)",
            pl.lit(designs["connection"] < LEAST_FOR_STRENGTH),
        ),
    ]


def _column_notes(job: Job, member_of: np.ndarray) -> tuple[list[Note], list[Note]]:
    members = job.load_set.members
    force, area = members.select("transfer_force", "transfer_area").to_numpy().T
    excess = np.where(members_where(job, pl.col("composite") == FILLED), connector_force(force, area), 0.0)
    amounts = pl.DataFrame({"excess": excess[member_of]}).fill_nan(0.0)
    is_column = pl.lit(pl.Series(members_where(job, IS_COLUMN)[member_of]))
    uncovered = "not covered: 13.8 leaves a composite column's strength to NZS 3101"
    connectors = Note(
        "load into the shell needs shear connectors (13.8.3.5)",
        pl.lit(amounts["excess"] > 0),
        pl.format(
            "load into the shell needs shear connectors for {} kN (13.8.3.5)",
            pl.lit(amounts.select(kilonewtons("excess")).to_series()),
        ),
    )
    return [Note(uncovered, is_column)], [
        Note("utilisation is the bare steel's in construction", is_column),
        connectors,
    ]


def describe(job: Job, facts: pl.DataFrame) -> Described:
    member_of, rows = facts["index"].to_numpy(), facts["row"].to_numpy()
    designs, outside = _designs(job, member_of, rows)
    screened = members_where(job, IS_SCREENED & ~IS_COLUMN)[member_of]
    frequency = designs["frequency"].to_numpy().copy()
    bare = screened & ~np.isfinite(frequency)
    if bare.any():
        frequency[bare] = beams.bare_frequencies(job, beams.bare_swings(job)[0], member_of[bare], rows[bare])

    # A row with no section shows the heaviest, whose studs are not to be ordered.
    wanted = facts.get_column("found", default=None)
    found = designs.with_columns(frequency=np.where(screened, frequency, np.nan)).select(
        pl.when(True if wanted is None else wanted).then(value).alias(name)
        for name, value in {
            "studs": (pl.col("rows") * pl.col("per_row")).cast(pl.Int64),
            "studs_per_row": pl.col("per_row").cast(pl.Int64),
            "stud_spacing_mm": _down(pl.col("stud_length") / pl.col("rows"), 0),
            "shear_connection": _down(pl.col("connection"), 3),
            "precamber_mm": pl.col("camber"),
            "transverse_needed_mm2_per_m": (1000 * pl.col("bars_needed")).ceil(),
            "screened_frequency_hz": pl.when(pl.col("frequency").is_finite()).then(
                _down(pl.col("frequency"), 2)
            ),
        }.items()
    )
    in_use = job.load_set.provisions["composite"]
    shown = (*_OF_BEAMS, "transverse_needed_mm2_per_m") * in_use.beams + (
        "screened_frequency_hz",
    ) * in_use.frequency

    uncovered, others = _column_notes(job, member_of)
    uncovered += [
        Note(f"not covered, and checked as bare steel: {text}", pl.lit(pl.Series(outside[:, reason])))
        for reason, text in enumerate(beams.OUTSIDE)
    ]
    uncovered += [
        Note(
            "not covered: no frequency is found for this kind of section, over several spans, under weight "
            "that bends the minor axis, or without forces in a `vibration` combination",
            pl.lit(pl.Series(screened & np.isnan(frequency))),
        ),
        Note(
            "not covered: a composite beam must be an I-section with equal, parallel flanges",
            pl.col("provision_rule") == n.FIRST + c.OTHER_SHAPE,
        ),
        Note(
            f"not covered: axial force, minor-axis action or torsion is over {SIGNIFICANT_AXIAL:.0%} of the "
            "steel's capacity, and section 13 has no rule for it",
            pl.lit(designs["rule"] == c.OTHER_ACTIONS),
        ),
    ]
    # Fatigue is the outer provision, so its results are among the facts.
    if (ranges := facts.get_column("stress_range_mpa", default=None)) is not None:
        cycled = pl.Series(members_where(job, IS_BEAM)[member_of]) & (ranges > 0)
        text = "not covered: fatigue is assessed in the bare steel, but not in the studs or the slab's bars"
        uncovered.append(Note(text, pl.lit(cycled)))
    others += [
        *_beam_notes(job, member_of, designs),
        *(Note(text, pl.lit(pl.Series(members_where(job, who)[member_of]))) for text, who in _UNUSED.items()),
        Note(
            "no frequency is screened, as no `vibration` load bends its span",
            pl.lit(pl.Series(screened & np.isinf(frequency))),
        ),
        Note(
            "the frequency is only a screen, of one beam on rigid supports: vibration is not assessed",
            pl.lit(pl.Series(screened & np.isfinite(frequency))),
        ),
    ]
    found = found.with_columns(job.load_set.members["composite"].gather(member_of))
    return Described(found, shown, uncovered, others)
