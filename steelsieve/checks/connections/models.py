"""Each model of a connection: its kernel, the columns of its layout, and the sizes that a search offers."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import NamedTuple

import polars as pl

from steelsieve.catalog import stock as s
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.sweep import Check, Mass, Sweep, sweeper
from steelsieve.kernels.nzs3404.connections.bolts import COMMERCIAL, SNUG, TENSIONED


class Axis(NamedTuple):
    """A value of the layout. Where `idle` holds, it has no meaning and is 0."""

    column: str
    choices: tuple[float, ...]
    idle: pl.Expr | None = None


class Model(NamedTuple):
    module: str  # in kernels.joints
    actions: str  # those that it carries
    axes: Mapping[str, Axis]
    fixed: Mapping[str, float] = {}  # values that the type itself sets
    functions: tuple[str, str] = ("mass", "check")


def _axes(**choices: tuple[float, ...] | Axis) -> dict[str, Axis]:
    columns = {"category": "bolt_category"}
    return {
        name: each if isinstance(each, Axis) else Axis(columns.get(name, name), each)
        for name, each in choices.items()
    }


_ALL, _IN_PLANE = "V H N M My Mz", "V H Mz"
_SNUG = (COMMERCIAL, SNUG)
_BOLTS = _axes(bolt=s.BOLTS, category=_SNUG, pitch=s.PITCHES, edge=s.EDGES)
_SIMPLE = _BOLTS | _axes(rows=s.counts(2, 14), gauge=s.GAUGES, plate=s.CLEAT_PLATES)
_no_support = pl.col("support_form") == r.ABSENT
_COLUMN = _axes(
    weld=s.WELDS,
    stiffener=Axis("stiffener", s.STIFFENERS, _no_support),
    doubler=Axis("doubler", s.DOUBLERS, _no_support),
)
_butt = pl.col("weld_type").eq_missing("butt")
_not_slotted = ~pl.col("beam_form").is_in([r.RECTANGULAR, r.CIRCULAR, r.BAR])
_SHEET = _axes(
    rows=s.counts(1, 8),
    columns=s.counts(1, 6),
    pitch=s.SHEET_SPACINGS,
    gauge=s.SHEET_SPACINGS,
    edge=s.SHEET_EDGES,
)


def _in_sheet(sizes: tuple[float, ...], actions: str = _ALL, **more: Axis) -> Model:
    return Model("sheet_fasteners", actions, _SHEET | _axes(bolt=Axis("fastener", sizes), **more))


MODELS = {
    "bolt-group": Model(
        "bolt_group",
        _ALL,
        _axes(bolt=s.ALL_BOLTS, category=_SNUG, rows=s.counts(1, 12), columns=s.counts(1, 4))
        | _axes(pitch=s.GROUP_SPACINGS, gauge=s.GROUP_SPACINGS, edge=s.GROUP_EDGES, plate=s.PLATES),
    ),
    "weld-group": Model(
        "weld_group",
        _ALL,
        _axes(
            length=Axis("weld_length", s.WELD_LENGTHS),
            plate=Axis("plate", s.PLATES, pl.col("plate").is_null() & ~_butt),
            weld=Axis("weld", s.THIN_WELDS, _butt),
        ),
    ),
    "plug-group": Model(
        "weld_group",
        _IN_PLANE,
        _axes(bolt=Axis("fastener", s.PLUGS), rows=s.counts(1, 8), columns=s.counts(1, 4))
        | _axes(pitch=s.GROUP_SPACINGS, gauge=s.GROUP_SPACINGS, plate=s.PLATES[:6]),
        functions=("plug_mass", "check_plugs"),
    ),
    "web-side-plate": Model(
        "side_plate", "V N", _SIMPLE | _axes(columns=s.counts(1, 2), gauge=s.PITCHES, weld=s.WELDS)
    ),
    "flexible-end-plate": Model("end_plate", "V N", _SIMPLE | _axes(weld=s.WELDS), {"columns": 2.0}),
    "angle-cleat": Model(
        "angle_cleat",
        "V N",
        _SIMPLE | _axes(length=Axis("leg", s.ANGLE_LEGS), plate=s.ANGLE_THICKNESSES),
        {"columns": 2.0},
    ),
    "moment-end-plate": Model(
        "moment_end_plate",
        "V N M",
        _BOLTS
        | _axes(category=(TENSIONED,), rows=(2.0, 4.0, 6.0, 8.0), pitch=s.WIDE_PITCHES, gauge=s.GAUGES)
        | _axes(plate=s.HEAVY_PLATES)
        | _COLUMN,
        {"columns": 2.0},
    ),
    "welded-moment": Model("welded_moment", "V N M", _COLUMN),
    "splice": Model(
        "splice",
        "V N M",
        _BOLTS
        | _axes(category=(TENSIONED,), rows=s.counts(2, 12), gauge=s.GAUGES, plate=s.PLATES[1:])
        | _axes(
            web_rows=s.counts(2, 14), web_columns=s.counts(1, 3), second_plate=Axis("web_plate", s.PLATES[:7])
        ),
        {"columns": 2.0},
    ),
    "brace-gusset": Model(
        "gusset",
        "V N",
        _BOLTS
        | _axes(rows=s.counts(2, 8), columns=s.counts(1, 3), gauge=s.GROUP_SPACINGS[1:], plate=s.PLATES[1:])
        | _axes(length=Axis("weld_length", s.WELD_LENGTHS, _not_slotted), weld=s.THIN_WELDS),
    ),
    "pin": Model(
        "pin",
        "V N",
        _axes(bolt=Axis("pin", s.PINS), edge=s.LUG_RADII, plate=s.PLATES[1:], weld=s.WELDS)
        | _axes(second_plate=Axis("outer_plate", s.PLATES[1:])),
    ),
    "base-plate": Model(
        "base_plate",
        "V H N M",
        _axes(
            bolt=s.BOLTS,
            category=_SNUG,
            columns=s.counts(2, 4),
            pitch=s.ANCHOR_PITCHES,
            gauge=s.ANCHOR_GAUGES,
        )
        | _axes(edge=s.EDGES, length=Axis("overhang", s.OVERHANGS), plate=s.HEAVY_PLATES, weld=s.WELDS),
        {"rows": 2.0},
    ),
    "sheet-bolts": Model("sheet_fasteners", _ALL, _SHEET | _axes(bolt=s.SHEET_BOLTS, category=_SNUG)),
    "screw-group": _in_sheet(s.SCREWS),
    "rivet-group": _in_sheet(s.RIVETS),
    "paf-group": _in_sheet(s.DRIVEN_PINS),
    "spot-welds": _in_sheet(s.PUDDLES),
    "seam-welds": _in_sheet(s.PUDDLES, _IN_PLANE, length=Axis("weld_length", s.SEAM_LENGTHS)),
    "sheet-welds": Model(
        "sheet_welds", _ALL, _axes(length=Axis("weld_length", s.SHEET_WELD_LENGTHS), weld=s.SHEET_WELDS)
    ),
    "purlin-cleat": Model(
        "purlin_cleat",
        "V H N",
        _axes(bolt=s.SHEET_BOLTS, category=_SNUG, rows=s.counts(2, 3), columns=s.counts(1, 2))
        | _axes(
            pitch=s.PURLIN_PITCHES, gauge=s.PITCHES, edge=s.GROUP_EDGES, plate=s.PLATES[:6], weld=s.WELDS
        ),
    ),
}
SIMPLE = ("web-side-plate", "flexible-end-plate", "angle-cleat")
RIGID = ("moment-end-plate", "welded-moment")
FASTENERS = {
    "sheet-bolts": r.SHEET_BOLT,
    "screw-group": r.SCREW,
    "rivet-group": r.RIVET,
    "paf-group": r.DRIVEN,
    "spot-welds": r.PUDDLE,
    "seam-welds": r.PUDDLE,
}
IN_SHEET = (*FASTENERS, "sheet-welds")
GROUPS = ("bolt-group", "weld-group", "plug-group")
ECCENTRIC_AS_MOMENT = (*RIGID, "splice")
NEED_A_BEAM = (*SIMPLE, *RIGID, "splice", "base-plate", "purlin-cleat")


def is_(*models: str) -> pl.Expr:
    return pl.col("model").is_in(models)


def having(column: str) -> pl.Expr:
    """Rows whose layout has this column."""
    return is_(
        *(name for name, model in MODELS.items() if any(a.column == column for a in model.axes.values()))
    )


def is_thin(part: str, thickness: str) -> pl.Expr:
    """Whether this ply is given as sheet, or is a cold-formed member too thin for NZS 3404."""
    member = (pl.col(f"{part}_form") == r.SHEET) & (pl.col(f"{part}_tw") < 3.0)
    return pl.col(thickness).is_not_null() | member


def model_of() -> pl.Expr:
    """A bolt or weld group in thin sheet is to AS/NZS 4600."""
    kind, weld = pl.col("type"), pl.col("weld_type")
    thin = is_thin("beam", "sheet")
    welds = kind == "weld-group"
    cases = {
        "sheet-bolts": (kind == "bolt-group") & thin,
        "plug-group": welds & (weld == "plug"),
        "spot-welds": welds & (weld == "spot"),
        "seam-welds": welds & (weld == "seam"),
        "sheet-welds": welds & (thin | weld.is_in(["flare", "resistance"])),
    }
    return pl.coalesce(*(pl.when(where).then(pl.lit(name)) for name, where in cases.items()), kind)


def routines(model: Model) -> tuple[Mass, Check]:
    module = import_module(f"steelsieve.kernels.joints.{model.module}")
    return getattr(module, model.functions[0]), getattr(module, model.functions[1])


@cache
def _kernel(name: str, mass: Mass, check: Check) -> Sweep:
    return sweeper(name, mass, check)


def kernel_of(model: Model) -> Sweep:
    return _kernel(f"{model.module}_{model.functions[1]}", *routines(model))
