"""What results say of seismic design: their own columns, what is not covered, and each default."""

import numpy as np
import polars as pl

from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.job import Job
from steelsieve.checks.notes import Note, any_case
from steelsieve.checks.provisions import Described
from steelsieve.checks.seismic.records import (
    blank_details,
    details_of,
    profiles_of,
    section_records,
    seismic_of,
    standings_of,
)
from steelsieve.kernels import records as found
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.seismic import categories as kinds
from steelsieve.loads.seismic.inputs import VAGUE_SYSTEMS
from steelsieve.loads.seismic.marks import acts_one_way, combination_marks
from steelsieve.loads.seismic.profiles import ASSUMED, DEFAULT, DERIVED, needs_actions

_PLAIN_FORMS = (plates.ROLLED_I, plates.WELDED_I, plates.TAPER_I, plates.RHS, plates.BOX, plates.CHS)
_SHORT_BEAM = 3.0  # L Vw / Ms, 12.2.6
_HAS_OPENINGS = pl.col("web_hole_depth") > 0
Condition = np.ndarray | pl.Expr


def _notes(texts: dict[str, tuple[Condition, ...]], opening: str = "") -> list[Note]:
    """Each applies where all its conditions hold. Those that surely apply nowhere are left out."""
    notes = []
    for text, conditions in texts.items():
        if all(one.any() for one in conditions if isinstance(one, np.ndarray)):
            each = (pl.lit(pl.Series(one)) if isinstance(one, np.ndarray) else one for one in conditions)
            notes.append(Note(opening + text, pl.all_horizontal(each)))
    return notes


class _Rows:
    """Arrays, row for row with the results."""

    def __init__(self, job: Job, facts: pl.DataFrame) -> None:
        self.job, self.index, self.rows = job, facts["index"].to_numpy(), facts["row"].to_numpy().clip(0)
        profiles = profiles_of(job)
        self.profile, self.standing = profiles[self.index], standings_of(job)[self.index]
        self.section = section_records(job.catalogue.frame)[self.rows]
        acting = needs_actions(profiles).any()
        self.detail = (
            details_of(job, self.index, self.rows, profiles) if acting else blank_details(len(self.rows))
        )
        self.category, self.role, self.system = (
            self.profile[name] for name in ("category", "role", "system")
        )
        self.cold = self.section["form"] == r.NOT_HOT_ROLLED
        self.ductile = (self.category > 0) & (self.category < r.ELASTIC) & ~self.cold
        self.cbf_brace = kinds.is_cbf(self.system) & (self.role == r.BRACE)
        self.link = self.role == r.LINK

    def cell(self, condition: pl.Expr) -> np.ndarray:
        holds = self.job.load_set.members.select(condition.fill_null(False)).to_series()
        return np.asarray(holds.to_numpy()[self.index])

    def grown(self) -> np.ndarray:
        """Sections that would raise the actions of capacity design: a deeper column shortens the spans."""
        larger = np.column_stack([self.section[name] for name in ASSUMED]) > self.standing["assumed"]
        spanned = (self.profile["shear_factor"] > 1.0) | (self.profile["panel_shear"] > 0.0)
        deeper = spanned & larger[:, ASSUMED.index("d")]
        grown = (kinds.is_primary(self.profile) & larger.any(axis=1)) | deeper
        return np.asarray(grown & (self.standing["assumed_row"] >= 0))

    def outgrown(self) -> np.ndarray:
        """Frames whose sections are no longer those that capacity design had."""
        frame = self.standing["frame"]
        if len(np.unique(self.index)) < len(self.index):  # a screen, whose rows are alternatives
            return np.zeros(len(frame), bool)
        return np.isin(frame, frame[self.grown()])


def _not_covered(x: _Rows) -> list[Note]:
    standing, form, profile = x.standing, x.section["form"], x.profile
    bent = any_case(found.SAGGING | found.HOGGING)
    concentric = x.cbf_brace | profile["tension_only"]
    tall = profile["storeys"] > kinds.CRITICAL_STOREYS
    short = profile["clear_length"] * x.section["Vvy"] <= _SHORT_BEAM * x.section["Msx"]
    unknown_height = (x.system == r.MRF) & (profile["structure"] == 3) & (profile["storeys"] == 0)
    unknown_height &= standing["structure_known"]
    by_role = kinds.needs_capacity_design(profile, standing["structure_known"])
    by_role |= kinds.is_cbf(x.system) | kinds.is_ebf(x.system)
    built_up = x.job.catalogue.frame["components"].fill_null(1.0).to_numpy()[x.rows] > 1.0
    texts: dict[str, tuple[Condition, ...]] = {
        "seismic design of a cold-formed member (AS/NZS 4600 1.6.4)": (x.cold, standing["source"] != DEFAULT),
        "a cold-formed hollow section of category 2 needs tests or a study of its ductility (12.4.1.2)": (
            np.isin(form, (plates.RHS, plates.CHS)) & (x.category == 2),
        ),
        "it needs capacity design (12.2.7), so give a joints table, or `overstrength`": (
            standing["undesigned"] & ~unknown_height,
        ),
        "above four storeys it needs capacity design (12.2.3.3), so give `storeys`": (
            standing["undesigned"] & unknown_height,
        ),
        "the rules of its `system` depend on its `role`, so give that": (by_role & (x.role == r.ANY_ROLE),),
        "its `earthquake_factor` came from a members table, and any joints, so give those too": (
            standing["stripped"],
        ),
        "its earthquake actions must be raised, so give them as cases apart from gravity": (
            standing["unscaled"],
        ),
        "Table 12.2.8 has no overstrength factor for the category and grade of a yielding member": (
            standing["unlisted"] | ((profile["hinges"] > 0) & ~x.detail["listed"]),
        ),
        "its frame has members joined from pieces, which capacity design does not take": (
            standing["in_pieces"],
        ),
        "a yielding member of its frame has no earthquake action, or a beam no fixed end": (
            standing["idle"],
        ),
        "each apex of its frame's chevrons needs a collector on each side": (standing["lone_apex"],),
        "a two-way column needs earthquake combinations in both directions (12.8.4)": (standing["one_way"],),
        "capacity design had weaker yielding members or shallower columns, so run `check` on these": (
            x.outgrown(),
        ),
        "the panel zone of a column that is not an I-section": (
            (profile["panel_shear"] > 0) & np.isnan(x.detail["doubler"]),
        ),
        "restraint of a yielding region in this shape (12.6.2.3)": (
            x.ductile & ~concentric & ~np.isin(form, (*_PLAIN_FORMS, plates.CHANNEL)),
            bent,
        ),
        "a yielding member of varying depth": (x.ductile & x.cell(VARIES),),
        "a link or a yielding brace with a web opening": (
            (x.link | (x.ductile & concentric)) & x.cell(_HAS_OPENINGS),
        ),
        "the connectors of a built-up member of category 1 or 2 (12.9.8)": (
            built_up & x.ductile & (x.category <= 2),
        ),
        "a yielding beam this short needs its `rotation_rad` (12.2.6)": (
            x.ductile & (x.role == r.BEAM) & short & np.isnan(profile["rotation"]),
        ),
        "above four storeys, Table 12.2.6 does not give categories for an elastic structure": (
            tall & (profile["structure"] == r.ELASTIC),
            standing["structure_known"] | (x.system != r.NO_SYSTEM),
            ~kinds.is_cbf(x.system) & (x.system != r.ASSOCIATED),
        ),
        "a dual system above the braced frame's height limit needs a special study (12.13.2)": (
            x.detail["too_tall"],
        ),
    }
    return _notes(texts, "not covered: ")


def _others(x: _Rows) -> list[Note]:
    standing, profile, marks = x.standing, x.profile, combination_marks(x.job.load_set)
    bent, squashed = any_case(found.SAGGING | found.HOGGING), any_case(found.COMPRESSED)
    unmarked = bool(((marks & r.SHAKEN != 0) & (marks & r.NAMED == 0)).any())
    yields = x.ductile & ~profile["secondary"] & ~standing["undesigned"]
    flexural = x.ductile & ~x.cbf_brace & ~profile["tension_only"]
    unknown_rotation, assumed = np.isnan(profile["rotation"]), standing["source"] == DEFAULT
    alone, known = standing["frame"] < 0, standing["structure_known"]
    framed = (x.system == r.MRF) | (kinds.is_ebf(x.system) & (profile["structure"] == r.ELASTIC))
    elastic = profile["structure"] == r.ELASTIC
    exempt = framed & ~kinds.needs_capacity_design(profile, known) & (alone | elastic)
    texts: dict[str, tuple[Condition, ...]] = {
        "category taken as 4 for section 12, as `category` is blank": (assumed & (x.category > 0) & ~x.cold,),
        "earthquake design of cold-formed members is not checked, by section 12 or otherwise": (
            assumed & (x.category > 0) & x.cold,
        ),
        "category found from the structure's (12.2.6)": (known & (standing["source"] == DERIVED),),
        "category taken as 3, which its system needs even if elastic, as `category` is blank": (
            ~known & (standing["source"] == DERIVED),
        ),
        "combinations with no `action` are taken as earthquake ones": (x.ductile & unmarked,),
        "only the combinations known to hold earthquake are raised": (
            (standing["factor"] > 1.0) & (unmarked and seismic_of(x.job).apart),
        ),
        "earthquake reverses, so confirm that the combinations hold it both ways (12.6.1.2)": (
            x.ductile & acts_one_way(x.job.load_set),
        ),
        "the structure's category is taken from the system's yielding members, as `ductility` is blank": (
            alone & known,
            x.cell(pl.col("ductility").is_null()),
        ),
        "the building is taken as regular, and of at most four storeys (12.2.6)": (exempt,),
        "with no joints, concurrent actions (12.8.4), magnified shear and panel zones are not checked": (
            x.ductile & alone & (x.role == r.COLUMN) & ~np.isin(x.system, (r.NO_SYSTEM, r.ASSOCIATED)),
        ),
        "its panel zone needs the doubler in `panel_doubler_mm`": (
            np.isfinite(x.detail["doubler"]) & (x.detail["doubler"] > 0.0),
        ),
        "this section would raise the frame's actions, so run `check` with it": (x.grown() & ~x.outgrown(),),
        "no combination has earthquake, so only the section is checked to section 12": (
            x.ductile & (not (marks & r.SHAKEN).any()),
        ),
        "Ng* taken from whole combinations, as earthquake is not apart from gravity": (
            flexural & (not seismic_of(x.job).apart),
            squashed,
        ),
        "no `role`, so checked as both beam and column, but not to 12.8.3.3 or as a link or brace": (
            x.ductile & (x.role == r.ANY_ROLE),
        ),
        "no `system`, so no capacity design or other rule of 12.10 to 12.13": (
            x.ductile & (x.system == r.NO_SYSTEM),
        ),
        "no `ductility`, so the category is not checked against the structure's": (
            x.ductile & ~standing["structure_known"],
        ),
        **{
            f"system {vague} taken as {meant}": (
                x.cell((pl.col("given_system") == vague) & (pl.col("system") == meant)),
            )
            for vague, meant in VAGUE_SYSTEMS.items()
        },
        "hinge rotation (4.7) is not checked, as `rotation_rad` is blank": (
            flexural & yields & ~x.link & unknown_rotation,
            bent,
        ),
        "link rotation (12.11.3.3) is not checked, as `rotation_rad` is blank": (x.link & unknown_rotation,),
        "the link is taken as on a column's web": (
            x.link & (profile["link_support"] == r.AT_WEB) & (standing["frame"] < 0),
            x.cell(pl.col("link_support").is_null()),
        ),
        "transverse load (12.8.3.3) is not checked, as the moment shape is unknown": (
            x.ductile & (x.role == r.COLUMN),
            any_case(found.SHAPE_UNKNOWN),
        ),
        "the link is taken as composite": (x.link & x.cell(pl.col("composite_link").is_null()),),
        "both flanges need restraint at each end of the link (12.11.6)": (x.link,),
        "the slab is taken as 0.4 of the beam's depth, and against the column": (standing["slab_assumed"],),
        "with no joints, its hinges are taken to be its whole length apart": (
            alone & (profile["hinges"] > 0),
        ),
        "web openings must be clear of its yielding regions (12.9.4.2)": (
            flexural & ~x.link & x.cell(_HAS_OPENINGS),
        ),
        "the slab's strength is taken as 50 MPa": (standing["concrete_assumed"],),
        "φoms is for steel of any source, as `local_steel` is blank": (
            kinds.is_primary(profile) & x.ductile & x.cell(pl.col("local_steel").is_null()),
        ),
        "earthquake results have no signs, so yielding members' forces all add": (
            standing["unsigned"] & profile["secondary"],
        ),
        "held at this section or heavier, so that capacity design settles": (standing["held"],),
        "no `storeys`, so Cs is the greatest listed, and the height limit is not checked": (
            x.cbf_brace & (profile["storeys"] == 0),
        ),
        "the balance of braces (12.12.2.2) and the factor on drift (12.12.5.2) are not checked": (
            x.cbf_brace,
        ),
        "in a yielding region, restraints must be F, and loads need stiffeners (12.6.2.3, 12.7.2)": (
            flexural & ~x.link,
            bent,
        ),
        "the steel's certificates must meet Table 12.4": (x.ductile,),
    }
    return _notes(texts)


def _stiffeners(x: _Rows) -> pl.Series:
    detail = pl.DataFrame({name: x.detail[name].copy() for name in r.DETAIL.names or ()}, nan_to_null=True)
    panels = (pl.Series(x.profile["length"].copy()) / pl.col("stiffener_spacing").clip(1.0)).ceil()

    def size(name: str) -> pl.Expr:
        return pl.col(name).ceil().cast(pl.Int64)

    ends = pl.format("pairs of {} × {} at the ends", size("stiffener_width"), size("end_thickness"))
    between = pl.format(
        ", and {} of {} × {} on {} between",
        (panels - 1).cast(pl.Int64),
        size("stiffener_width"),
        size("stiffener_thickness"),
        pl.when(pl.col("stiffener_sides") == 1).then(pl.lit("one side")).otherwise(pl.lit("both sides")),
    )
    return detail.select(ends + pl.when(panels > 1).then(between).otherwise(pl.lit(""))).to_series()


def describe(job: Job, facts: pl.DataFrame) -> Described:
    x = _Rows(job, facts)

    def where(applies: np.ndarray, values: np.ndarray) -> pl.Series:
        return pl.Series(np.where(applies, values, np.nan), nan_to_null=True)

    columns = {"member_category": pl.Series(x.category.copy()).replace(0, None)}
    if (
        job.load_set.members.select(pl.col("system", "given_role", "overstrength").is_not_null().any())
        .sum_horizontal()
        .item()
    ):
        columns |= {
            "phi_oms": where(x.detail["listed"] & ~x.profile["secondary"], x.detail["phi_oms"]),
            "earthquake_factor": where(~x.standing["unscaled"], x.standing["factor"]),
            "cs_needed": where(x.cbf_brace, np.fmax(x.detail["Cs"], x.profile["cs_least"])),
            "link_stiffeners": _stiffeners(x),
            "panel_doubler_mm": where(np.isfinite(x.detail["doubler"]), x.detail["doubler"]),
        }
    return Described(pl.DataFrame(columns), tuple(columns), _not_covered(x), _others(x))
