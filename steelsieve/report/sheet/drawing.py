"""Lays out a moment diagram in the coordinates of its SVG."""

from typing import NamedTuple

from steelsieve.report.sheet.figures import number, typeset
from steelsieve.report.sheet.model import MomentDiagram

WIDTH = 680
_LEFT, _RIGHT = 76.0, 650.0
_PLOT = 56.0  # the height of the curve
_ROOM_FOR_A_LABEL = 12.0


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: str = "middle"


class Drawing(NamedTuple):
    width: int
    height: int
    paths: dict[str, str]  # by CSS class
    labels: list[Label]


def draw(diagram: MomentDiagram) -> Drawing:
    """The member with its restraints, over its moments, which are drawn on the tension side."""

    def across(x: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * x / diagram.length, 1)

    elevation = bool(diagram.restraints)
    depth = 12 * (2 if diagram.flanges else 1)  # of the member, which holds a row of segments for each flange
    top = 56.0 + depth if elevation else 16.0
    most, least = max(*diagram.upper, 0.0), min(*diagram.lower, 0.0)

    def down(moment: float) -> float:
        return round(top + _PLOT * (moment - least) / (most - least), 1)

    axis, bottom = down(0.0), top + _PLOT
    curves = [diagram.upper] if diagram.upper == diagram.lower else [diagram.upper, diagram.lower]
    paths = {
        "curve": "".join(
            f"M{across(diagram.x[0])} {axis}L"
            + " ".join(f"{across(x)} {down(moment)}" for x, moment in zip(diagram.x, curve, strict=True))
            + f"V{axis}"
            for curve in curves
        ),
        "axis": f"M{_LEFT} {axis}H{_RIGHT}",
    }
    labels = [
        Label(0, top + _PLOT / 2 + 4, f"{diagram.label} (kN·m)", "start"),
        Label(_LEFT, bottom + 26, "x = 0"),
        Label(_RIGHT, bottom + 26, f"{number(diagram.length)} m"),
    ]
    for peak, curve, offset in ((most, diagram.upper, 12), (least, diagram.lower, -4)):
        if abs(peak) > 0.01 * (most - least):
            x = across(diagram.x[list(curve).index(peak)])
            anchor, aside = ("start", 4) if x == _LEFT else ("end", -4) if x == _RIGHT else ("middle", 0)
            labels.append(Label(x + aside, down(peak) + offset, typeset(number(peak)), anchor))
    if elevation:
        paths["member"] = f"M{_LEFT} 19H{_RIGHT}v{depth}H{_LEFT}z"
        paths["restraint"] = paths["cut"] = ""
        labels.append(Label(0, 23 + depth / 2, "Restraints", "start"))
        last = {True: -_ROOM_FOR_A_LABEL, False: -_ROOM_FOR_A_LABEL}
        for each in diagram.restraints:
            x, y, away = across(each.start), 19 if each.top else 19 + depth, -1 if each.top else 1
            if not each.letter:
                paths["restraint"] += f"M{x} {y}H{across(each.end)}v{3 * away}H{x}z"
                continue
            paths["restraint"] += f"M{x} {y}l4 {7 * away}h-8z"
            if x - last[each.top] >= _ROOM_FOR_A_LABEL:
                labels.append(Label(x, 9 if each.top else 36 + depth, each.letter))
                last[each.top] = x
        for place, (start, end) in enumerate(diagram.segments, start=1):
            row = 19 + 12 * (diagram.flanges[place - 1] if diagram.flanges else 0)
            paths["cut"] += "".join(
                f"M{x} {row}v12M{x} {39 + depth}V{bottom}" for x in map(across, (start, end))
            )
            room = across(end) - across(start)
            if room >= _ROOM_FOR_A_LABEL:
                text = f"segment {place}" if room > 6 * _ROOM_FOR_A_LABEL else str(place)
                labels.append(Label(across((start + end) / 2), row + 9.5, text))
        if diagram.flanges:
            paths["cut"] += f"M{_LEFT} 31H{_RIGHT}"
    return Drawing(WIDTH, int(bottom) + 30, paths, labels)
