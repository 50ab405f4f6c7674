"""What the result of a cold-formed section says besides its utilisation."""

import polars as pl

from steelsieve.checks.job import Job
from steelsieve.checks.names import cold_formed_checks
from steelsieve.checks.notes import Note, any_case, blank, governs, kilonewtons
from steelsieve.kernels import records as found
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.constants import PHI_RATIONAL
from steelsieve.kernels.thin_walled.outline import BOTTOM, COMPRESSION, TOP
from steelsieve.loads.options import EWM

_INTERACTIONS = (t.BIAXIAL, t.COMBINED_MEMBER, t.COMBINED_SECTION)
_SHAPE = pl.col("shape")


def section_facts() -> list[pl.Expr]:
    """The catalogue's columns that these notes use."""
    from steelsieve.catalog.buckling import BASIS_PHRASES, MINIMUM, NO_MODE

    def read_off(load: int) -> pl.Expr:
        basis = pl.col("fod_basis").arr.get(load)
        return pl.when(~basis.is_in([MINIMUM, NO_MODE])).then(
            basis.replace_strict(BASIS_PHRASES, default=None)
        )

    return [
        pl.col("shape", "dsm_limit", "ewm_limit", "web_limit"),
        read_off(COMPRESSION).alias("fod_axial_basis"),
        pl.coalesce(read_off(TOP), read_off(BOTTOM)).alias("fod_bending_basis"),
    ]


def _breaks(rule: int) -> pl.Expr:
    return pl.col("rules") & rule != 0


def _has(trait: int) -> pl.Expr:
    return pl.col("traits") & trait != 0


def _governs(*checks: int, flag: int = 0) -> pl.Expr:
    return governs(cold_formed_checks(*checks), flag)


def _only_cold_formed(notes: list[Note]) -> list[Note]:
    return [note._replace(applies=note.applies & pl.col("cold_formed")) for note in notes]


def not_covered() -> list[Note]:
    no_rule = "not covered: AS/NZS 4600 gives this section no capacity for one of its actions"
    return [
        Note(
            "not covered: the section is outside the effective width method (try --method dsm)",
            _breaks(t.OUTSIDE_SECTION_2),
            pl.format("not covered: {}, so try --method dsm", "ewm_limit"),
        ),
        Note(no_rule, _breaks(t.NO_RULE) & blank("web_hole_depth")),
        Note(
            f"{no_rule}, with web holes of this size or spacing (2.2.2, 2.2.4, 3.3.4.2)",
            _breaks(t.NO_RULE) & ~blank("web_hole_depth"),
        ),
        Note(
            "not covered: the bearing tables do not hold this shape, radius, web or hole (3.3.6)",
            _breaks(t.NO_BEARING_RULE),
        ),
    ]


def warnings() -> list[Note]:
    bent = any_case(found.SAGGING | found.HOGGING)
    sheeted = pl.any_horizontal(pl.col("top_restraints", "bottom_restraints").str.contains("C")).fill_null(
        False
    )
    lapped = pl.sum_horizontal("start_lap", "end_lap") > 0
    declared = ~blank("purlin_system", "r_factor")
    rational = f"φ = {PHI_RATIONAL} (7.1.1), as"
    return _only_cold_formed(
        [
            Note(
                f"{rational} the section is outside Table 7.1",
                _has(t.RATIONAL_PHI),
                pl.format(f"{rational} {{}}", pl.coalesce("dsm_limit", "web_limit")),
            ),
            Note(
                "the section has a remark in the catalogue", pl.col("remark").is_not_null(), pl.col("remark")
            ),
            Note(
                "R factor used (3.3.3.4): the sheeting, fixings and other spans are as declared",
                _has(t.R_USED) & blank("r_factor"),
            ),
            Note(
                "the R factor given is used, and its conditions are not checked",
                _has(t.R_USED) & ~blank("r_factor"),
            ),
            Note(
                "no R factor in some cases: the section, span, laps or loading is outside 3.3.3.4",
                _has(t.R_REFUSED) & declared,
            ),
            Note("sheeting holds the strut (3.4.3): its stiffness is as declared", _has(t.SHEETED_COLUMN)),
            Note(
                "`screw_offset` is not used: the section, span or supports are outside 3.4.3",
                _has(t.SHEETED_COLUMN_REFUSED),
            ),
            Note("laps are taken as two of this section: the next span must pass too", _has(t.LAPPED)),
            Note(
                "laps are not counted: they are for Zeds, on a member that is one span",
                lapped & ~_has(t.LAPPED),
            ),
            Note(
                "load is taken through the shear centre: load on a Cee's flange also twists it (3.7)",
                _SHAPE.is_in(["lipped-cee", "plain-cee"])
                & any_case(t.SHEARED)
                & ~sheeted
                & (pl.col("torque") == 0),
            ),
            Note(
                "`leb_m` must allow for load on the top flange: Mo takes it at the shear centre",
                (pl.col("leb") > 0)
                & pl.col("load_height").ne_missing("centre")
                & (any_case(t.SHEARED) | ~blank("load_height"))
                & bent
                & (_SHAPE != "tube"),
            ),
            Note(
                "a load that stands over a support counts in bearing only if it is in the end shear",
                (pl.col("two_flange") == "yes") & (pl.col("bearing") > 0),
            ),
            Note("its torsion is ignored", (pl.col("torque") > 0) & (pl.col("torsion") == "ignore")),
            Note(
                "its web stiffeners are taken as adequate (3.3.8)",
                ~blank("stiffener_spacing") & any_case(t.SHEARED),
            ),
            Note(
                "inelastic reserve is allowed for, where the standard permits it",
                pl.col("inelastic_reserve") == "yes",
            ),
            Note(
                "bridging and other restraints must carry `restraint_kn` (4.3)",
                pl.col("restraint_force") > 0,
                pl.format(
                    "bridging or other restraints must carry {} kN (4.3)", kilonewtons("restraint_force")
                ),
            ),
            Note(
                "the load acts off the effective centroid, which adds a moment (3.4.1, 3.5.1)",
                _has(t.CENTROID_SHIFTS) & _governs(*_INTERACTIONS),
            ),
            *(
                Note(
                    f"the signature curve in {load} has no distortional minimum",
                    pl.col(f"fod_{name}_basis").is_not_null() & when,
                    pl.format(f"no distortional minimum in {load}: fod is {{}}", f"fod_{name}_basis"),
                )
                for name, load, when in (
                    ("axial", "compression", any_case(found.COMPRESSED)),
                    ("bending", "bending", bent),
                )
            ),
        ]
    )


def defaults(job: Job) -> list[Note]:
    holed, pair = ~blank("web_hole_depth"), _SHAPE == "back-to-back-cee"
    buckling = (t.COMPRESSION, t.COMBINED_MEMBER)
    return _only_cold_formed(
        [
            Note(
                "nothing holds this section in the plane of its web, so it bends about its principal axes",
                _has(t.FREE_SKEW),
            ),
            Note(
                "ley and lez taken between restraints of both flanges, where blank",
                _governs(*buckling, flag=found.COMPRESSED) & (blank("ley") | blank("lez")),
            ),
            Note("lex taken as the length", _governs(*buckling, flag=found.COMPRESSED) & blank("lex")),
            Note(
                "kt taken for the usual eccentric end connection (Table 3.2)",
                _governs(t.TENSION, t.TENSION_BENDING) & blank("kt") & ~pair & (_SHAPE != "tube"),
            ),
            Note(
                "kt taken as 1, for ends that load the whole section evenly (3.2.3.1)",
                _governs(t.TENSION, t.TENSION_BENDING) & blank("kt") & (pair | (_SHAPE == "tube")),
            ),
            Note("no bolt holes taken", _governs(t.TENSION, t.TENSION_BENDING) & blank("bolt_hole_count")),
            Note(
                "flanges taken as not fastened to the supports",
                _governs(t.BEARING, t.BEARING_MOMENT) & blank("fastened"),
            ),
            Note("web holes taken as central, clear of bearings and 250 mm or d from the ends", holed),
            Note("web holes taken as close as the standard allows", holed & blank("web_hole_spacing")),
            Note(
                "connectors taken as far apart as 4.1 allows, and strong enough",
                pair & blank("connector_spacing"),
            ),
            Note("connectors taken as strong enough (4.1)", pair & ~blank("connector_spacing")),
            Note("shear lag narrows the flanges (2.1.3.3)", _has(t.SHEAR_LAG)),
            Note("checked by the effective width method", pl.lit(job.method == EWM)),
        ]
    )
