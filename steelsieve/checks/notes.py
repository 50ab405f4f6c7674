"""What a result says besides its utilisation: why it is not covered, and each default that mattered.

Each note is a condition on the columns that `results.gather_facts` gives.
"""

from typing import NamedTuple

import polars as pl

from steelsieve.catalog.shapes import CHANNEL
from steelsieve.checks.job import Job
from steelsieve.checks.names import cold_formed_checks
from steelsieve.kernels import records as found
from steelsieve.kernels.asnzs4600 import tile as cold
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.amplification import DELTA_B_LIMIT, DELTA_S_LIMIT, LAMBDA_C_LEAST
from steelsieve.kernels.nzs3404.compression import CANTILEVER_KE
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.numbers import THICKNESS_CHECKED
from steelsieve.kernels.nzs3404.detailed.twist.threshold import TORSION_THRESHOLD
from steelsieve.loads.cautions import CAUTIONS
from steelsieve.loads.options import SECOND_ORDER

_LATERAL = [t.MEMBER_MOMENT, t.OUT_OF_PLANE, t.BIAXIAL_MEMBER]
_ANY_LATERAL = _LATERAL + cold_formed_checks(cold.LATERAL_X, cold.BIAXIAL, cold.COMBINED_MEMBER)
_BUCKLING_X = [t.MEMBER_COMPRESSION_X, t.IN_PLANE_X, t.BIAXIAL_MEMBER]
_BUCKLING_Y = [t.MEMBER_COMPRESSION_Y, t.IN_PLANE_Y, t.OUT_OF_PLANE, t.BIAXIAL_MEMBER]
_DEFLECTION = [t.DEFLECTION_X, t.DEFLECTION_Y, *cold_formed_checks(cold.DEFLECTION_X, cold.DEFLECTION_Y)]
_WITH_MOMENT = [t.SECTION_MOMENT_X, t.SECTION_MOMENT_Y, *range(t.MEMBER_MOMENT, t.DEFLECTION_X)]
_WITH_MOMENT += cold_formed_checks(
    *range(cold.SECTION_MOMENT_X, cold.SHEAR_Y), *range(cold.TORSION, cold.BEARING)
)


class Note(NamedTuple):
    text: str
    applies: pl.Expr
    detail: pl.Expr | None = None  # the row's own wording, where it has figures to give


def any_case(flag: int) -> pl.Expr:
    return pl.col("any_traits") & flag != 0


def governs(checks: list[int], flag: int = 0) -> pl.Expr:
    """One of these checks governs the section, or fails the next lighter one, in a case with this flag."""
    return pl.any_horizontal(
        pl.col(f"{which}check_number").is_in(checks) & (pl.col(f"{which}traits") & flag == flag)
        for which in ("", "lighter_")
    )


def blank(*columns: str) -> pl.Expr:
    return pl.all_horizontal(pl.col(name).is_null() for name in columns)


def kilonewtons(name: str) -> pl.Expr:
    """A force, rounded up."""
    return ((pl.col(name).cast(pl.Float64) / 10).ceil() / 100).cast(pl.Decimal(38, 2), strict=False)


def _torsion_share() -> pl.Expr:
    return pl.col("torque") / (PHI * pl.col("Tu"))


def unchecked() -> list[Note]:
    """Reasons why a member has no utilisation at all."""
    return [
        Note("not covered: it has no forces in any ultimate combination", ~pl.col("loaded")),
        Note(
            "not covered: no F or P restraint stops it twisting, so give `ends`",
            pl.col("unsupported") & pl.col("loaded"),
        ),
    ]


def not_covered(job: Job) -> list[Note]:
    """Reasons why a member cannot pass, however low its utilisation."""
    unstable = (pl.col("lambda_c") < LAMBDA_C_LEAST) & (job.analysis != SECOND_ORDER)
    sways = (pl.col("sway_factor") > DELTA_S_LIMIT) | unstable
    return [
        Note(
            f"not covered: δs over {DELTA_S_LIMIT} or λc under {LAMBDA_C_LEAST} "
            "needs a second-order analysis (4.4.2.1)",
            sways,
        ),
        Note(
            "not covered: it has a deflection limit, but no forces in a serviceability combination",
            (pl.col("deflection_limit") > 0) & (pl.col("serviceability_count") == 0) & pl.col("loaded"),
        ),
        Note(
            "not covered: its shears call for far larger moments than it is given",
            any_case(found.MOMENTS_MISSING),
        ),
        Note(
            "not covered: another piece of its run has no forces",
            pl.col("run_lacks_forces") & pl.col("loaded"),
        ),
        Note(
            "not covered: the section is outside the standard's scope",
            pl.col("out_of_scope").is_not_null() & (pl.col("traits") & THICKNESS_CHECKED == 0),
            pl.format("not covered: {}", "out_of_scope"),
        ),
    ]


def warnings(job: Job) -> list[Note]:
    """What could make a pass wrong, and the user should look at."""
    return [
        Note(
            "passes only because --limit is above 1",
            pl.col("utilisation").is_between(1.0, job.limit, closed="right"),
        ),
        Note(
            f"δb is over {DELTA_B_LIMIT}, which needs a stiffer section or a second-order analysis (4.4.2.1)",
            pl.col("rules") & t.OVER_AMPLIFIED != 0,
        ),
        *(Note(text, pl.lit(True)) for text in job.load_set.cases.warnings),
        Note(
            "deflection leaves out wind and snow: give their service cases with --case NAME=Ws",
            pl.col("deflection_checked") & job.load_set.cases.weather_out_of_service,
        ),
        Note("shears contradict the moments: check the signs and units", any_case(found.SHEAR_CONTRADICTS)),
        Note(
            "it has no forces in some cases of its combinations: taken as zero", any_case(found.CASE_MISSING)
        ),
        Note(
            f"torsion over {TORSION_THRESHOLD:.0%} of the uniform torsion capacity is ignored",
            (_torsion_share() > TORSION_THRESHOLD) & (pl.col("torsion") == "ignore"),
        ),
        *(Note(text, pl.col(text)) for text in CAUTIONS),
        Note("length taken from the stations, as the export gives none", pl.col("length_from_stations")),
        Note(
            "beams meet this column in one direction only: it is taken as held in both",
            pl.col("held_one_way") & blank("lex", "ley"),
        ),
        Note(
            "its run has pieces of different sections: each is checked as if the run were all of it",
            pl.col("stepped"),
        ),
        Note("ends of L alone: twist must be held at supports beyond them (5.3.1.4)", pl.col("ends") == "LL"),
        Note(
            "the section has a slender element that does not set its class",
            pl.col("remark").is_not_null() & ~pl.col("cold_formed"),
            pl.col("remark"),
        ),
    ]


def defaults() -> list[Note]:
    """Defaults that bore on the result."""
    ends_assumed = blank("ends") & ~pl.col("free_end_inferred")
    cantilever = pl.col("free_start") | pl.col("free_end")
    no_restraint = {"top": found.SAGGING, "bottom": found.HOGGING}
    return [
        Note(
            "ends taken as PP, as `ends` is blank",
            governs(_ANY_LATERAL) & ends_assumed & ~cantilever & blank("leb"),
        ),
        Note("taken as a cantilever, as the model shows a free end", cantilever & ends_assumed),
        Note("taken as a cantilever, as one end has no moment and no shear", pl.col("free_end_inferred")),
        Note(
            "cantilever's root taken as held against rotation in plan (5.6.2)",
            governs(_LATERAL) & cantilever,
        ),
        *(
            Note(
                f"no restraint assumed on the {flange} flange",
                governs(_ANY_LATERAL, flag) & blank(f"{flange}_restraints", "leb"),
            )
            for flange, flag in no_restraint.items()
        ),
        Note(
            "load taken as on the top flange",
            governs(_ANY_LATERAL, found.TOP_LOADED) & blank("load_height", "leb"),
        ),
        *(
            Note(f"{name} taken as {length}", governs(checks, found.COMPRESSED) & blank(name) & when)
            for name, checks in (("lex", _BUCKLING_X), ("ley", _BUCKLING_Y))
            for length, when in (
                ("the length between supports", ~cantilever),
                (f"{CANTILEVER_KE} times a cantilever's length", cantilever),
            )
        ),
        Note(
            f"δs = {DELTA_S_LIMIT} assumed, as `sway` is blank",
            governs(_WITH_MOMENT, found.SWAY_AMPLIFIED) & pl.col("sway_assumed"),
        ),
        Note(
            "taken as braced, as `sway` is blank",
            any_case(found.COMPRESSED_AND_BENT) & pl.col("braced_assumed"),
        ),
        Note(
            "moment shape unknown: αm = 1 (0.25 for a cantilever), βm = -1, worst pairing of signs",
            governs(_WITH_MOMENT + _DEFLECTION, found.SHAPE_UNKNOWN) & ~pl.col("cold_formed"),
        ),
        Note(
            "moment shape unknown: Cb = Cm = 1, worst pairing of signs",
            governs(_WITH_MOMENT + _DEFLECTION, found.SHAPE_UNKNOWN) & pl.col("cold_formed"),
        ),
        Note("stations stop short of the ends: the diagram was extended", any_case(found.EXTENDED)),
        Note(
            "peak between stations taken as a point load's (add a station, or give span_load=uniform)",
            governs(_WITH_MOMENT + _DEFLECTION, found.POINT_LOAD_ASSUMED),
        ),
        Note("peak moment between stations recovered", governs(_WITH_MOMENT, found.PEAK_RECOVERED)),
        Note("shear derived from the moments", any_case(found.SHEAR_DERIVED)),
        Note(
            "shear not checked, as none is given and the moments show none",
            any_case(found.SHAPE_UNKNOWN)
            & any_case(found.SAGGING | found.HOGGING)
            & ~any_case(found.SHEARED | cold.SHEARED),
        ),
        Note(
            "load taken through the channel's shear centre: if not held sideways, add its torque (5.6.3)",
            (pl.col("shape") == CHANNEL) & any_case(found.TOP_LOADED) & (pl.col("torque") == 0),
        ),
        Note(
            "no deflection limit given",
            any_case(found.SAGGING | found.HOGGING)
            & ~pl.col("deflection_checked")
            & (~any_case(found.COMPRESSED) | governs([t.SECTION_MOMENT_X, t.MEMBER_MOMENT])),
        ),
        Note(
            "deflection leaves out rotation of the cantilever's root",
            pl.col("deflection_checked") & cantilever,
        ),
        Note(
            "grade taken from the export's material",
            blank("given_grade") & (pl.col("material_grade") == pl.col("grade")),
        ),
        Note(
            "grade taken as the lowest listed",
            blank("given_grade", "group_grades")
            & pl.col("material_grade").ne_missing(pl.col("grade"))
            & (pl.col("section_status") != "user"),
            pl.format("grade taken as {}, the lowest listed", "grade"),
        ),
        Note(
            "some candidates do not come in the grade given, and take their lowest",
            pl.col("regraded").is_not_null() & ~blank("given_grade"),
            pl.format("{} not made in the grade given: lowest listed grade taken", "regraded"),
        ),
        Note("candidates taken as UB and UC", pl.col("default_candidates")),
    ]
