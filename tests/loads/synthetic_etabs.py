"""Writes SYNTHETIC workbooks in the layout of an ETABS export. No analysis program made their numbers."""

import math
import random
from dataclasses import dataclass, field

import xlsxwriter

SECTIONS = [
    ["310UB40.4", "AS3679.1-300(11mm<=t<=17mm)", "Steel I/Wide Flange"],
    ["200UC52.2", "AS3679.1-350", "Steel I/Wide Flange"],
    ["W14X90", "A992Fy50", "Steel I/Wide Flange"],
    ["250UB25.7", "A36", "Steel I/Wide Flange"],
    ["C500", "40MPa", "Concrete Rectangular"],
]
_FORCE_HEADERS = "Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3".split(",")
_RELEASES = [f"{action}{end}" for action in ("P", "V2", "V3", "T", "M2", "M3") for end in "IJ"]


@dataclass
class Frame:
    name: str
    start: tuple
    end: tuple
    kind: str
    section: str
    angle: float
    released: str
    rows: list = field(default_factory=list)  # case, type, step, station, P, V2, V3, T, M2, M3

    @property
    def length(self):
        return math.dist(self.start, self.end)


class Model:
    """Points are (x, y, z) in metres. Forces are in kN and kNm, with the signs of ETABS."""

    def __init__(self):
        self.frames, self.supports, self.springs = {}, {}, []

    def add(self, name, start, end, kind="Beam", section="310UB40.4", angle=0.0, released=""):
        frame = self.frames[name] = Frame(name, start, end, kind, section, angle, released)
        frame.rows = [["ULS", "Combination", "", x, -1, 0, 0, 0, 0, 0] for x in (0, frame.length)]
        return frame

    def support(self, *points, fixed="XYZ"):
        self.supports |= dict.fromkeys(points, fixed)

    def side_beam(self, point, **cells):
        far = (point[0], point[1] + 5, point[2])
        self.support(far)
        return self.add(f"side{point[0]}", point, far, **cells)

    def write(self, path, without=(), shuffled=False, force=("kN", 1), length=("m", 1)):
        with xlsxwriter.Workbook(path) as book:
            for title, headers, units, rows in self._tables(force, length):
                if rows and not any(word in title for word in without):
                    if shuffled:
                        rows = random.Random(1).sample(rows, len(rows))
                    sheet = book.add_worksheet()
                    for number, row in enumerate([[f"TABLE:  {title}"], headers, units, *rows]):
                        sheet.write_row(number, 0, row)
        return path

    def _tables(self, force, length):
        (F, f), (L, m), frames = force, length, self.frames.values()
        places = {*self.supports, *(point for frame in frames for point in (frame.start, frame.end))}
        ids = {point: number for number, point in enumerate(sorted(places), start=1)}
        scales, units = (m, f, f, f, f * m, f * m, f * m), ["", "", "", "", L, F, F, F, *[f"{F}-{L}"] * 3]
        for kind in ("Beam", "Column", "Brace"):
            own = [frame for frame in frames if frame.kind == kind]
            rows = [
                [frame.name, *row[:3], *(value * scale for value, scale in zip(row[3:], scales, strict=True))]
                for frame in own
                for row in frame.rows
            ]
            yield f"Element Forces - {kind}s", _FORCE_HEADERS, units, rows
            rows = [[each.name, ids[each.start], ids[each.end], each.length * m] for each in own]
            headers = ["Unique Name", "UniquePtI", "UniquePtJ", "Length"]
            yield f"{kind} Object Connectivity", headers, ["", "", "", L], rows
        rows = [[number, *(m * value for value in point)] for point, number in ids.items()]
        yield "Point Object Connectivity", ["UniqueName", "X", "Y", "Z"], ["", L, L, L], rows
        rows = [[each.name, each.length * m, each.section] for each in frames]
        yield "Frame Assignments - Summary", ["UniqueName", "Length", "Analysis Section"], ["", L], rows
        yield "Frame Section Property Definitions - Summary", ["Name", "Material", "Shape"], [], SECTIONS
        rows = [
            [ids[point], *(_yes(axis in fixed) for axis in "XYZ")] for point, fixed in self.supports.items()
        ]
        yield "Joint Assignments - Restraints", ["UniqueName", "UX", "UY", "UZ"], [], rows
        yield (
            "Joint Assignments - Springs",
            ["UniqueName", "Property"],
            [],
            [[ids[at], "K"] for at in self.springs],
        )
        rows = [
            [each.name, *(_yes(name in each.released) for name in _RELEASES)]
            for each in frames
            if each.released
        ]
        yield "Frame Assignments - Releases and Partial Fixity", ["UniqueName", *_RELEASES], [], rows
        rows = [[each.name, each.angle] for each in frames if each.angle]
        yield "Frame Assignments - Local Axes", ["UniqueName", "Angle"], ["", "deg"], rows


def _yes(flag):
    return "Yes" if flag else "No"


def at(x, z=3):
    return (x, 0, z)


def girder(joints=(0, 2, 5, 8), backwards=(), w=4.0, sideways=0.0, **second):
    """Pieces G1, G2... of a simple span along X, under uniform loads down and sideways."""
    model, span = Model(), joints[-1]
    model.support(at(0), at(span))
    for number in range(1, len(joints)):
        name = f"G{number}"
        way = -1 if name in backwards else 1
        start, end = joints[number - 1 : number + 1][::way]
        frame = model.add(name, at(start), at(end), **(second if number == 2 else {}))
        frame.rows = []
        for quarter in range(5):
            station = frame.length * quarter / 4
            x = start + way * station
            moment, slope = x * (span - x) / 2, span / 2 - x
            # Drawn backwards, local 1 and 3 turn round and local 2 stays up.
            actions = [-20, -way * w * slope, -sideways * slope, 0, way * sideways * moment, w * moment]
            frame.rows.append(["ULS", "Combination", "", station, *actions])
    return model
