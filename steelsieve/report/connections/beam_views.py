"""Drawings of the connections at a beam's end. The support's face is x = 0, and the beam's top y = 0."""

from steelsieve.kernels.jit import Record
from steelsieve.kernels.joints import angle_cleat, beam_end, moment_end_plate, rigid, side_plate, splice
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.parts import depth_of, is_hollow, width_of
from steelsieve.report.connections.canvas import BOLT, CENTRE, HIDDEN, MEMBER, PLATE, WELD, View

_OVERRUN = 50.0  # of a column, past what is joined to it


def line_of(first: float, count: float, spacing: float) -> list[float]:
    return [first + each * spacing for each in range(int(count))]


def centred(count: float, spacing: float, middle: float = 0.0) -> list[float]:
    return line_of(middle - (count - 1) * spacing / 2, count, spacing)


def i_section(view: View, s: Record, style: str = MEMBER, middle: float = 0.0, top: float = 0.0) -> None:
    """A cross-section about its web. A channel's toes are to the left."""
    toe, web = (s.b - s.tw / 2, s.tw / 2) if s.form == r.CHANNEL else (s.b / 2, s.tw / 2)
    back = web if s.form == r.CHANNEL else toe
    ys = (0, s.tf, s.tf, s.d - s.tf, s.d - s.tf, s.d)
    right = zip((back, back, web, web, back, back), ys, strict=True)
    left = zip((-toe, -toe, -web, -web, -toe, -toe), ys[::-1], strict=True)
    view.polygon(style, [(middle + x, top + y) for x, y in (*right, *left)])


def _support(view: View, j: Record, top: float, bottom: float) -> None:
    s = j.support
    if s.form == r.ABSENT:
        view.line(MEMBER, (0, top - _OVERRUN), (0, bottom + _OVERRUN))
    elif j.face == r.GIRDER and not is_hollow(s):
        i_section(view, s, middle=-s.tw / 2)
    else:
        width = s.d if j.face == r.FLANGE else s.b if is_hollow(s) else s.tw
        top, bottom = top - _OVERRUN, bottom + _OVERRUN
        view.box(MEMBER, -width, top, width, bottom - top)
        if width > s.tw:
            for x in (-s.tf, s.tf - width):
                view.line(HIDDEN if is_hollow(s) else MEMBER, (x, top), (x, bottom))


def _beam(view: View, j: Record, start: float, end: float, coped: bool = True) -> None:
    b = j.beam
    top, bottom, cope = (j.cope_top, j.cope_bottom, start + j.cope_length) if coped else (0.0, 0.0, start)
    upper = [(start, top), (cope, top), (cope, 0)] if top else [(start, 0)]
    lower = [(cope, b.d), (cope, b.d - bottom), (start, b.d - bottom)] if bottom else [(start, b.d)]
    view.polygon(MEMBER, [*upper, (end, 0), (end, b.d), *lower])
    view.line(MEMBER, (cope if top else start, b.tf), (end, b.tf))
    view.line(MEMBER, (cope if bottom else start, b.d - b.tf), (end, b.d - b.tf))
    if top or bottom:
        view.dimension("top", start, cope)
    view.dimension("right", 0, top, b.d - bottom, b.d)


def _simple(j: Record, x: Record, gap: float, reach: float) -> tuple[View, list[float]]:
    view, rows = View("Elevation"), line_of(beam_end.seat(j, x).first, x.rows, x.pitch)
    _support(view, j, 0, j.beam.d)
    view.dimension("right", 0, rows[0] - x.edge, *rows, rows[-1] + x.edge)
    _beam(view, j, gap, max(reach, gap + j.cope_length) + 90)
    return view, rows


def _face(j: Record, x: Record, rows: list[float], left: float, right: float) -> View:
    view, lines = View("End view"), [side for side in centred(2, x.gauge) if side > left]
    view.box(PLATE, left, rows[0] - x.edge, right - left, depth_of(x))
    i_section(view, j.beam)
    view.bolts(lines, rows, x.bolt)
    view.dimension("bottom", left, *lines, right)
    view.dimension("bottom", left, right)
    return view


def side_plate_views(j: Record, x: Record) -> list[View]:
    width, columns = side_plate.plate_width(j, x), centred(x.columns, x.gauge, side_plate.eccentricity(j, x))
    view, rows = _simple(j, x, j.gap, width)
    view.box(PLATE, 0, rows[0] - x.edge, width, depth_of(x))
    view.line(WELD, (0, rows[0] - x.edge), (0, rows[-1] + x.edge))
    view.bolts(columns, rows, x.bolt)
    view.dimension("bottom", 0, j.gap, *columns, width)
    view.dimension("bottom", 0, width)
    end = View("End view")
    i_section(end, j.beam)
    end.box(PLATE, j.beam.tw / 2, rows[0] - x.edge, x.plate, depth_of(x))
    for y in rows:
        end.box(
            BOLT, -j.beam.tw / 2 - x.bolt * 0.7, y - x.bolt / 2, j.beam.tw + x.plate + 1.9 * x.bolt, x.bolt
        )
    end.dimension("right", rows[0] - x.edge, rows[-1] + x.edge)
    return [view, end]


def end_plate_views(j: Record, x: Record) -> list[View]:
    view, rows = _simple(j, x, x.plate, x.plate)
    view.box(PLATE, 0, rows[0] - x.edge, x.plate, depth_of(x))
    view.line(WELD, (x.plate + 2, rows[0] - x.edge), (x.plate + 2, rows[-1] + x.edge))
    _bolts_on_edge(view, j, x, rows)
    return [view, _face(j, x, rows, -width_of(x) / 2, width_of(x) / 2)]


def _bolts_on_edge(view: View, j: Record, x: Record, rows: list[float]) -> None:
    behind = (j.support.tf if j.face == r.FLANGE else j.support.tw) + x.bolt
    for y in rows:
        view.box(BOLT, -behind, y - x.bolt / 2, behind + x.plate + 0.7 * x.bolt, x.bolt)


def cleat_views(j: Record, x: Record) -> list[View]:
    view, rows = _simple(j, x, j.gap, x.length)
    mark, reach = angle_cleat.back_mark(j, x), x.length + j.beam.tw / 2
    view.box(PLATE, 0, rows[0] - x.edge, x.length, depth_of(x))
    view.line(PLATE, (x.plate, rows[0] - x.edge), (x.plate, rows[-1] + x.edge))
    view.bolts([mark], rows, x.bolt)
    view.dimension("bottom", 0, j.gap, mark, x.length)
    return [view, _face(j, x, rows, -reach if j.planes > 1 else j.beam.tw / 2, reach)]


def _rigid(j: Record, x: Record, start: float, beyond: float) -> View:
    view, b, c = View("Elevation"), j.beam, j.support
    _support(view, j, -beyond, b.d + beyond)
    if x.doubler:
        view.box(PLATE, c.tf - c.d, -rigid.DOUBLER_OVERLAP, c.d - 2 * c.tf, b.d + 2 * rigid.DOUBLER_OVERLAP)
    if x.stiffener:
        for y in (b.tf / 2, b.d - b.tf / 2):
            view.box(PLATE, c.tf - c.d, y - x.stiffener / 2, c.d - 2 * c.tf, x.stiffener)
    _beam(view, j, start, start + 220, coped=False)
    view.line(WELD, (start + 2, 0), (start + 2, b.d))
    view.dimension("bottom", -c.d, 0, start)
    return view


def welded_views(j: Record, x: Record) -> list[View]:
    end = View("End view")
    if j.support.form != r.ABSENT:
        end.box(HIDDEN, -j.support.b / 2, -_OVERRUN, j.support.b, j.beam.d + 2 * _OVERRUN)
    i_section(end, j.beam, WELD)
    end.dimension("bottom", -j.beam.b / 2, j.beam.b / 2)
    return [_rigid(j, x, 0.0, 0.0), end]


def moment_plate_views(j: Record, x: Record) -> list[View]:
    b, beyond, width = j.beam, moment_end_plate.projection(j, x), moment_end_plate.plate_width(j, x)
    upper = [b.d - b.tf / 2 - moment_end_plate.row_arm(j, x, row) for row in range(int(x.rows) // 2)]
    rows = [*upper, *(b.d - y for y in upper)]
    view, end = _rigid(j, x, x.plate, beyond), View("End view")
    view.box(PLATE, 0, -beyond, x.plate, b.d + 2 * beyond)
    _bolts_on_edge(view, j, x, rows)
    end.box(PLATE, -width / 2, -beyond, width, b.d + 2 * beyond)
    i_section(end, b)
    end.bolts(centred(2, x.gauge), rows, x.bolt)
    end.dimension("bottom", -width / 2, *centred(2, x.gauge), width / 2)
    end.dimension("bottom", -width / 2, width / 2)
    end.dimension("right", -beyond, *rows, b.d + beyond)
    end.dimension("right", -beyond, b.d + beyond)
    return [view, end]


def splice_views(j: Record, x: Record) -> list[View]:
    b, near, view, end = j.beam, j.gap / 2, View("Elevation"), View("Section")
    half, web_half, depth = near + depth_of(x), splice.web_length(j, x) / 2, splice.web_depth(x)
    along, across = line_of(near + x.edge, x.rows, x.pitch), line_of(near + x.edge, x.web_columns, x.pitch)
    rows, strip = centred(x.web_rows, x.pitch, b.d / 2), splice.strip_width(b)
    for left in (near, -max(half, web_half) - 50):
        view.box(MEMBER, left, 0, max(half, web_half) + 50 - near, b.d)
        view.box(MEMBER, left, b.tf, max(half, web_half) + 50 - near, b.d - 2 * b.tf)
    i_section(end, b)
    view.box(PLATE, -web_half, rows[0] - x.edge, 2 * web_half, depth)
    view.bolts([way * place for place in across for way in (-1, 1)], rows, x.bolt)
    for outer, inner in ((-x.plate, b.tf), (b.d, b.d - b.tf - x.plate)):
        view.box(PLATE, -half, outer, 2 * half, x.plate)
        end.box(PLATE, -b.b / 2, outer, b.b, x.plate)
        if j.planes > 1:
            view.box(PLATE, -half, inner, 2 * half, x.plate)
            for left in (-b.b / 2, b.b / 2 - strip):
                end.box(PLATE, left, inner, strip, x.plate)
        top, length = min(outer, inner) - 0.6 * x.bolt, b.tf + 2 * x.plate + 1.2 * x.bolt
        for each, places in ((view, [w * p for p in along for w in (-1, 1)]), (end, centred(2, x.gauge))):
            for place in places:
                each.box(BOLT, place - x.bolt / 2, top, x.bolt, length)
    for left in (b.tw / 2, -b.tw / 2 - x.second_plate):
        end.box(PLATE, left, rows[0] - x.edge, x.second_plate, depth)
    view.line(CENTRE, (0, -30), (0, b.d + 30))
    view.dimension("top", -near, near, *along, half)
    view.dimension("top", -half, half)
    view.dimension("bottom", near, *across, web_half)
    view.dimension("bottom", -web_half, web_half)
    view.dimension("left", rows[0] - x.edge, *rows, rows[-1] + x.edge)
    end.dimension("top", -b.b / 2, *centred(2, x.gauge), b.b / 2)
    end.dimension("right", 0, b.d)
    return [view, end]
