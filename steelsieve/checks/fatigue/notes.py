"""What results show and say of fatigue."""

import polars as pl

from steelsieve.checks.fatigue import names as n
from steelsieve.checks.fatigue.classifying import DEFAULT_SHEAR_CATEGORY
from steelsieve.checks.notes import Note, blank
from steelsieve.checks.provisions import Described
from steelsieve.kernels import records as traits
from steelsieve.kernels.fatigue.curves import THICK_PLATE
from steelsieve.loads.fatigue import details
from steelsieve.loads.fatigue.inputs import COLUMNS, RESULTS
from steelsieve.loads.fatigue.settling import WAIVED
from steelsieve.loads.frames import PLASTIC

_THICKEST_PUNCHED = 12.0  # mm, 10.9
_CELLS = [*(column.field.name for column in COLUMNS), "bolt_hole_count", "flange_hole_count"]
_NO_CYCLES = "it has no cycles, so fatigue is not checked"
_COLD_FORMED = pl.col("cold_formed")


def _found(name: str) -> pl.Expr:
    return pl.col(f"in_fatigue_{name}")


def _in_any_state(trait: int) -> pl.Expr:
    return _found("traits") & trait != 0


def unassessed(members: pl.DataFrame) -> Described:
    return Described(members.select(_CELLS), (), [], [Note(_NO_CYCLES, ~WAIVED)])


def _uncovered() -> list[Note]:
    classified = _found("classified")
    return [
        Note("not covered: it has no forces in any fatigue combination", classified & ~_found("loaded")),
        Note(
            "not covered: its stress cycles, so give fatigue_detail (which may be none) or detail_category",
            ~classified & _found("varies") & ~_found("exempt"),
        ),
        Note(
            "not covered: plastic analysis is not for members that need a fatigue check (4.6.2)",
            classified & PLASTIC & ~_found("exempt"),
        ),
        Note(
            "not covered: its shears in fatigue call for far larger moments than it is given",
            _in_any_state(traits.MOMENTS_MISSING),
        ),
        *(
            Note(f"not covered: {reason}", classified & (_found("uncovered") == rule))
            for rule, reason in n.REASONS.items()
        ),
    ]


def _others() -> list[Note]:
    assessed = _found("classified") & (_found("uncovered") == 0)
    several = [name for name, each in details.CATEGORIES.items() if len(each) > 1]
    category, unknown_shear = _found("category").cast(pl.Int64), blank("shear_category") & _found("sheared")
    holed = pl.sum_horizontal("bolt_hole_count", "flange_hole_count") > 0
    of_assessed = [
        Note(
            "its stress does not vary between the fatigue combinations", _found("loaded") & ~_found("varies")
        ),
        Note(
            "the fatigue detail's lowest category is taken, as `detail_category` is blank",
            pl.col("fatigue_detail").is_in(several) & blank("detail_category"),
            pl.format(
                "the fatigue detail's lowest category, {}, is taken, as `detail_category` is blank", category
            ),
        ),
        Note(
            "its make, holes or attachments allow only a lower detail category",
            _found("category") < _found("asked"),
            pl.format("its make, holes or attachments allow only detail category {}", category),
        ),
        Note(
            "the thickness correction is applied, as `fatigue_detail` is blank",
            blank("fatigue_detail") & (_found("thickness") > THICK_PLATE),
        ),
        Note(f"shear category taken as {DEFAULT_SHEAR_CATEGORY:g}", unknown_shear & ~_COLD_FORMED),
        Note(
            "fatigue in shear is not checked, as AS/NZS 4600 gives no category", unknown_shear & _COLD_FORMED
        ),
        Note(
            "its holes must not be punched (10.9)",
            holed & ~_COLD_FORMED & (_found("thickest") > _THICKEST_PUNCHED),
        ),
        Note("its truss joints' welds must meet 10.3.1.5(c)", ~blank("truss_joint")),
        Note("moments are not amplified for fatigue", _in_any_state(traits.COMPRESSED_AND_BENT)),
    ]
    of_diagrams = {
        traits.NO_STATIONS: "with no stations, the fatigue combinations are taken at one cross-section",
        traits.CASE_MISSING: "it has no forces in some cases of a fatigue combination: taken as zero",
        traits.SHEAR_CONTRADICTS: "shears contradict the moments in fatigue: check the signs and units",
        traits.EXTENDED: "stations stop short of the ends in fatigue: the diagram was extended",
    }
    return [
        Note(_NO_CYCLES, _found("classified").is_null() & ~WAIVED),
        Note("exempt from fatigue assessment (10.4)", _found("exempt") & _found("varies") & ~_COLD_FORMED),
        Note(
            "exempt from fatigue assessment, with under 20,000 cycles (6.1.1)",
            _found("exempt") & _COLD_FORMED,
        ),
        *(Note(text, _in_any_state(trait)) for trait, text in of_diagrams.items()),
        *(note._replace(applies=assessed & note.applies) for note in of_assessed),
    ]


def described(members: pl.DataFrame, figures: pl.DataFrame) -> Described:
    """Both are row for row with the results. `figures` is null where a member has no events."""
    assessed = _found("classified") & (_found("uncovered") == 0)
    shown = (_found("range").round(2), pl.when(assessed).then(_found("utilisation")))
    facts = figures.select(pl.all().name.prefix("in_fatigue_")).hstack(members.select(_CELLS))
    return Described(
        facts.with_columns(**dict(zip(RESULTS, shown, strict=True))), RESULTS, _uncovered(), _others()
    )
