"""Drawings of groups, braces, pins, bases and purlin cleats; and which drawing each model has."""

import math
from collections.abc import Callable

from steelsieve.kernels.jit import Record
from steelsieve.kernels.joints import base_plate, gusset, pin, purlin_cleat, weld_group
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.parts import depth_of, width_of
from steelsieve.kernels.nzs3404.connections.groups import line_properties
from steelsieve.report.connections import beam_views
from steelsieve.report.connections.beam_views import centred, i_section, line_of
from steelsieve.report.connections.canvas import BOLT, CENTRE, HIDDEN, MEMBER, PLATE, WELD, View


def _shear_arrow(view: View, centroid: float, eccentricity: float, top: float, bottom: float) -> None:
    at, head = centroid + eccentricity, (bottom - top) / 14
    view.line(CENTRE, (centroid, top), (centroid, bottom))
    if eccentricity:
        view.line("axis", (at, top), (at, bottom - head))
        view.polygon(
            "restraint", [(at, bottom), (at - head / 2.5, bottom - head), (at + head / 2.5, bottom - head)]
        )
        view.dimension("top", centroid, at)


def _dimension_grid(view: View, columns: list[float], rows: list[float], width: float, depth: float) -> None:
    for side, marks, size in (("bottom", columns, width), ("left", rows, depth)):
        view.dimension(side, -size / 2, *marks, size / 2)
        view.dimension(side, -size / 2, size / 2)


def _grid_views(j: Record, x: Record) -> list[View]:
    view, columns, rows = (
        View("The group, and the line of its shear"),
        centred(x.columns, x.gauge),
        centred(x.rows, x.pitch),
    )
    margin = 0.0 if x.edge else 3 * x.bolt
    width, depth = width_of(x) + margin, depth_of(x) + margin
    view.box(PLATE, -width / 2, -depth / 2, width, depth)
    view.bolts(columns, rows, x.bolt)
    _dimension_grid(view, columns, rows, width, depth)
    _shear_arrow(view, 0.0, j.eccentricity, -depth / 2, depth / 2)
    return [view]


def _weld_views(j: Record, x: Record) -> list[View]:
    view, o = View("The welds, and the line of their shear"), weld_group.outline(j, x)
    width = o.width or (max(x.plate, 8.0) if o.right else 0.0)
    view.box(PLATE, 0, 0, width, o.depth)
    corners = [(0.0, 0.0), (0.0, o.depth), (width, o.depth), (width, 0.0), (0.0, 0.0)]
    for side, welded in enumerate((o.left, o.bottom, o.right, o.top)):
        if welded:
            view.line(WELD, *corners[side : side + 2])
    view.dimension("left", 0, o.depth)
    view.dimension("bottom", 0, o.width)
    _shear_arrow(view, line_properties(o).x if o.width else width / 2, j.eccentricity, 0, o.depth)
    return [view]


def _gusset_views(j: Record, x: Record) -> list[View]:
    view, s, brace = View("Along the brace"), gusset.shape(j, x), j.beam
    rows, columns = line_of(s.free, x.rows, x.pitch), centred(x.columns, x.gauge)
    tip, start, skew = rows[-1] + x.edge, s.free - x.edge, abs(1 / math.tan(j.angle))
    half, end = s.width / 2, tip + j.gap + x.length
    root = [(half * skew, -half), (-half * skew, half)]
    face = [(1.4 * along, 1.4 * across) for along, across in root]
    back = (-16 * math.sin(j.angle), -16 * abs(math.cos(j.angle)))
    view.polygon(MEMBER, [*face, *((along + back[0], across + back[1]) for along, across in face[::-1])])
    view.polygon(PLATE, [root[0], (tip, -half), (tip, half), root[1]])
    view.line(WELD, *root)
    if gusset.has_tongue(brace):
        view.box(PLATE, start, -s.tongue / 2, end - start, s.tongue)
        if brace.form != r.ABSENT:
            view.box(MEMBER, tip + j.gap, -brace.d / 2, x.length + 70, brace.d)
            for side in (-brace.d / 2, brace.d / 2):
                view.line(WELD, (tip + j.gap, side), (end, side))
        view.dimension("right", -s.tongue / 2, *columns, s.tongue / 2)
        view.dimension("bottom", 0, *rows, tip, tip + j.gap, end)
    else:
        view.box(MEMBER, start, -brace.d / 2, tip - start + 110, brace.d)
        view.line(HIDDEN, (tip, -half), (tip, half))
        view.dimension("right", -half, *columns, half)
        view.dimension("bottom", 0, start, *rows, tip)
    view.line(CENTRE, (0, 0), (end + 70, 0))
    view.bolts(rows, columns, x.bolt)
    view.dimension("left", -half, half)
    return [view]


def _pin_views(j: Record, x: Record) -> list[View]:
    view, plan, reach = View("Elevation"), View("Plan"), pin.reach(j, x)
    for way, style in ((-1, HIDDEN), (1, PLATE)):
        turns = [math.pi * (step / 24 - 0.5) for step in range(25)]
        arc = [(way * x.edge * math.cos(turn), x.edge * math.sin(turn)) for turn in turns]
        view.polygon(style, [(-way * reach, -x.edge), *arc, (-way * reach, x.edge)])
        view.line(WELD, (-way * reach, -x.edge), (-way * reach, x.edge))
    view.bolts([0], [0], x.bolt)
    view.dimension("bottom", -reach, 0, x.edge)
    view.dimension("left", -x.edge, 0, x.edge)
    inner = x.plate / 2 + pin.SIDE_CLEARANCE
    outer = inner + x.second_plate
    plan.box(PLATE, -reach, -x.plate / 2, reach + x.edge, x.plate)
    for top in (-outer, inner):
        plan.box(PLATE, -x.edge, top, reach + x.edge, x.second_plate)
    plan.box(BOLT, -x.bolt / 2, -outer - pin.PROJECTION, x.bolt, 2 * (outer + pin.PROJECTION))
    plan.dimension("right", inner, outer)
    plan.dimension("left", -x.plate / 2, x.plate / 2)
    plan.dimension("bottom", -x.bolt / 2, x.bolt / 2)
    return [view, plan]


def _base_views(j: Record, x: Record) -> list[View]:
    view, c, length, width = View("Plan"), j.beam, base_plate.plate_length(j, x), base_plate.plate_width(j, x)
    view.box(PLATE, -width / 2, -length / 2, width, length)
    if c.form == r.I_SECTION:
        i_section(view, c, top=-c.d / 2)
    for inset in (0.0, c.tw) * int(c.form != r.I_SECTION):
        if c.form == r.CIRCULAR:
            view.bolts([0], [0], c.d - 2 * inset, MEMBER)
        else:
            view.box(MEMBER, inset - c.b / 2, inset - c.d / 2, c.b - 2 * inset, c.d - 2 * inset)
    columns, rows = centred(x.columns, x.gauge), centred(2, x.pitch)
    view.bolts(columns, rows, x.bolt)
    _dimension_grid(view, columns, rows, width, length)
    view.dimension("right", -length / 2, -c.d / 2, c.d / 2, length / 2)
    view.dimension("top", -width / 2, -c.b / 2, c.b / 2, width / 2)
    return [view]


def _purlin_views(j: Record, x: Record) -> list[View]:
    view, width, height = View("Elevation on the purlin's web"), width_of(x), purlin_cleat.height(j, x)
    columns, rows = centred(x.columns, x.gauge), centred(x.rows, x.pitch, -purlin_cleat.to_centre(j))
    flange = max(j.support.b, width + 30)
    view.box(MEMBER, -flange / 2 - 40, -j.gap - j.beam.d, flange + 80, j.beam.d)
    view.box(MEMBER, -flange / 2, 0, flange, j.support.tf or 10.0)
    view.box(PLATE, -width / 2, -height, width, height)
    view.line(WELD, (-width / 2, 0), (width / 2, 0))
    view.bolts(columns, rows, x.bolt)
    view.dimension("bottom", -width / 2, *columns, width / 2)
    view.dimension("left", -height, *rows, 0)
    view.dimension("left", -height, 0)
    view.dimension("right", -j.gap - j.beam.d, -j.gap, 0)
    return [view]


_VIEWS: dict[str, Callable[[Record, Record], list[View]]] = {
    "weld-group": _weld_views,
    "sheet-welds": _weld_views,
    "web-side-plate": beam_views.side_plate_views,
    "flexible-end-plate": beam_views.end_plate_views,
    "angle-cleat": beam_views.cleat_views,
    "moment-end-plate": beam_views.moment_plate_views,
    "welded-moment": beam_views.welded_views,
    "splice": beam_views.splice_views,
    "brace-gusset": _gusset_views,
    "pin": _pin_views,
    "base-plate": _base_views,
    "purlin-cleat": _purlin_views,
}


def views_of(model: str, j: Record, x: Record) -> list[View]:
    return _VIEWS.get(model, _grid_views)(j, x)
