"""Fills each connection's blanks with defaults, and writes it as a JOINT record."""

import math

import numpy as np
import polars as pl

from steelsieve.catalog import grade_name
from steelsieve.catalog.stock import strength_bands
from steelsieve.checks.connections import sections, seismic
from steelsieve.checks.connections.models import FASTENERS, GROUPS, IN_SHEET, RIGID, SIMPLE, is_
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.connections.bolts import MACHINED_EDGE, SHEARED_EDGE
from steelsieve.loads.connections.cells import Cells

PLATE_GRADE, ANGLE_GRADE = "250", "300"
WELD_METAL, PIN_YIELD, SLIP_FACTOR = 480.0, 280.0, 0.35
SUPPORT_LOAD = 0.6  # N*/φNs
CONCRETE_BEARING = 10.0  # MPa: 0.6 × 0.85 × 20, with no confinement
HEAD, HARDNESS, BRACE_ANGLE = 8.0, 45.0, 45.0
_COLUMNS = ("UC", "WC", "UBP", "SC", "HP", "BP")
_COPE_CLEARANCE = 10.0
c = pl.col


def _says(name: str, word: str) -> pl.Expr:
    return c(name).eq_missing(word)


def _choose(*cases: tuple[pl.Expr, object], otherwise: object) -> pl.Expr:
    def value(each: object) -> pl.Expr:
        return each if isinstance(each, pl.Expr) else pl.lit(each)

    return pl.coalesce(*(pl.when(where).then(value(each)) for where, each in cases), value(otherwise))


def _up_to_5(length: pl.Expr) -> pl.Expr:
    return (length / 5).ceil() * 5


def add_defaults(frame: pl.DataFrame) -> pl.DataFrame:
    """Adds a column `used_…` for each input with a default. The inputs stay as they were given."""
    is_open = c("support_form").is_in([r.I_SECTION, r.CHANNEL])
    face = _choose(
        (is_(*SIMPLE) & is_open & ~c("support_family").is_in(_COLUMNS), "beam"),
        ((c("support_form") == r.CHANNEL) & ~is_("purlin-cleat", *IN_SHEET), "web"),
        (is_(*GROUPS) & (c("support_tw") < c("support_tf")), "web"),
        (
            (c("support_form") == r.RECTANGULAR) & (c("support_d") > c("support_b")) & ~is_("purlin-cleat"),
            "web",
        ),
        otherwise="flange",
    )
    paired = c("beam_form").is_in([r.TWO_ANGLES, r.TWO_CHANNELS])
    frame = frame.with_columns(
        used_face=c("support_face").fill_null(face),
        used_fuw=c("fuw").fill_null(WELD_METAL),
        used_gap=c("gap").fill_null(_choose((is_("splice", "purlin-cleat"), 10.0), otherwise=20.0)),
        used_planes=_choose(
            (is_("brace-gusset"), 1.0 + paired),
            (is_("angle-cleat"), c("planes").fill_null(2.0)),
            (is_("bolt-group", "splice"), c("planes").fill_null(1.0)),
            otherwise=1.0,
        ),
        used_weld=c("weld_type").fill_null(_choose((is_(*RIGID), "butt"), otherwise="fillet")),
        used_width=c("weld_width").fill_null(
            _choose(
                (c("weld_shape").is_in(["flanges", "angle", "channel", "box"]), c("beam_b")), otherwise=0.0
            )
        ),
        used_grade=c("plate_grade").fill_null(
            _choose((is_("angle-cleat"), ANGLE_GRADE), otherwise=PLATE_GRADE)
        ),
    )
    # A beam that frames into another has its top level with the other's.
    into_beam = is_(*SIMPLE) & is_open & (c("used_face") == "beam")
    clear = _up_to_5(pl.max_horizontal(c("support_tf") + c("support_root"), c("beam_tf") + c("beam_root")))
    below = c("beam_d") - c("support_d") + c("support_tf") + c("support_root")
    bottom = _up_to_5(pl.max_horizontal(below, c("beam_tf") + c("beam_root")))
    standoff = _choose((is_("flexible-end-plate"), 0.0), otherwise=c("used_gap"))
    outstand = (c("support_b") - c("support_tw")) / _choose(
        (c("support_form") == r.CHANNEL, 1.0), otherwise=2.0
    )
    cope_length = _up_to_5(outstand + _COPE_CLEARANCE - standoff).clip(5.0)
    return frame.with_columns(
        into_beam=into_beam,
        used_top=c("cope_top").fill_null(_choose((into_beam, clear), otherwise=0.0)),
        used_bottom=c("cope_bottom").fill_null(_choose((into_beam & (below > 0), bottom), otherwise=0.0)),
        used_cope=c("cope_length").fill_null(_choose((into_beam, cope_length), otherwise=0.0)),
        used_shape=c("weld_shape").fill_null(
            _choose((is_("weld-group") & (c("used_weld") == "fillet"), "parallel"), otherwise="line")
        ),
    )


def _code(column: str, words: tuple[str, ...]) -> pl.Expr:
    return c(column).replace_strict(words, range(len(words)))


def _fields() -> dict[str, pl.Expr]:
    bare = ~_says("washers", "yes")
    defaults = {
        **dict.fromkeys(
            ("eccentricity", "top", "free_length", "filler", "prying", "spanner", "sheet_width"), 0.0
        ),
        "support_end": math.inf,
        "sides": 2.0,
        "support_load": SUPPORT_LOAD,
        "slip_factor": SLIP_FACTOR,
        "fuw": WELD_METAL,
        "pin_fy": PIN_YIELD,
        "head": HEAD,
        "hardness": HARDNESS,
    }
    return {name: c(name).fill_null(value) for name, value in defaults.items()} | {
        **{
            f"fastener_{way}": pl.when(is_("base-plate"))
            .then(f"anchor_{way}")
            .otherwise(f"fastener_{way}")
            .fill_null(math.inf)
            for way in ("shear", "tension")
        },
        **seismic.joint_fields(),
        "face": _code("used_face", r.FACES),
        "weld_type": _code("used_weld", r.WELD_TYPES),
        "fastener": c("model").replace_strict(FASTENERS, default=r.SHEET_BOLT),
        "gap": c("used_gap"),
        "planes": c("used_planes"),
        "cope_top": c("used_top"),
        "cope_bottom": c("used_bottom"),
        "cope_length": c("used_cope"),
        "weld_width": c("used_width"),
        "angle": c("angle_deg").fill_null(BRACE_ANGLE).radians(),
        "edge_factor": _choose((_says("edges", "sheared"), SHEARED_EDGE), otherwise=MACHINED_EDGE),
        "kp": _choose((_says("rotates", "no"), 1.0), otherwise=0.5),
        "bearing": c("concrete_bearing").fill_null(CONCRETE_BEARING),
        # AS/NZS 4600 Table 5.3.4.2(A), which gives washers no credit in a large hole.
        "washer_factor": _choose(
            (_says("holes", "slotted"), 0.55), (_says("holes", "oversize"), 0.7), (bare, 0.75), otherwise=1.0
        ),
        "hole_extra": _choose(
            (_says("holes", "slotted"), 4.0), (_says("holes", "oversize"), 1.0), otherwise=0.0
        ),
        "threads_excluded": _says("threads", "excluded"),
        "lap": ~_says("lap", "no"),
        "structural": ~_says("weld_category", "GP"),
        "deformation_limited": _says("limit_deformation", "yes"),
    }


def joint_records(cells: Cells) -> np.ndarray:
    frame = cells.frame
    joints = np.zeros(frame.height, r.JOINT)
    for column in frame.select(**_fields()):
        joints[column.name] = column.to_numpy()
    for prefix in ("beam", "support"):
        for field in sections.FIELDS:
            joints[prefix][field] = frame[f"{prefix}_{field}"].fill_null(0).to_numpy()
    shape = frame.select(_code("used_shape", tuple(r.WELD_SHAPES))).to_series().to_numpy()
    joints["weld_sides"] = np.array(list(r.WELD_SHAPES.values()))[shape]
    for product, where in (("plate", ~is_("angle-cleat")), ("hot-rolled", is_("angle-cleat"))):
        bands = strength_bands(product, r.BANDS)
        for text in frame.filter(where)["used_grade"].unique(maintain_order=True):
            these = frame.select(where & (c("used_grade") == text)).to_series()
            if (grade := grade_name(text) or "") not in bands:
                remedy = f"Use one of {', '.join(bands)}."
                cells.reject("plate_grade", these, f"{text} is not a grade of this plate or angle.", remedy)
                continue
            for field, values in zip(("band_t", "band_fy", "band_fu"), bands[grade], strict=True):
                joints[field][these.to_numpy()] = values
    steels = np.column_stack([joints["band_fu"], joints["beam"]["fu"], joints["support"]["fu"]])
    joints["parent_fu"] = steels.min(axis=1, where=steels > 0, initial=math.inf)
    return joints
