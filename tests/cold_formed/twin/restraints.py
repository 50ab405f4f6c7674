"""The segments of each flange, and their Cb."""

from itertools import pairwise
from math import pi
from typing import NamedTuple

from cold_formed.twin import clauses as c


class Segment(NamedTuple):
    moment: float  # the greatest that compresses the flange
    ley: float
    lez: float
    Cb: float
    C2: tuple  # for load down, and up
    CTF: float
    table_Cb: float
    start: float
    end: float


class Restraints:
    def __init__(self, member):
        cells, self.length = member.cells, member.length
        self.cells, self.free_end = cells, "U" in cells["ends"]
        rows = cells.get("bridging", 0)
        twist = {self.length * (row + 1) / (rows + 1) for row in range(rows)}
        twist |= {x for x, end in zip((0.0, self.length), cells["ends"], strict=True) if end != "U"}
        flanges = {1: member.top, -1: member.bottom}
        twist |= {x for flange in flanges.values() for x, kind in flange.points if kind != "L"}
        self.sheeted = {sign: flange.continuous for sign, flange in flanges.items()}
        self.points = {sign: twist | {x for x, _ in flange.points} for sign, flange in flanges.items()}
        both = self.points[1] | self.points[-1]
        self.twist = {x for x in both if all(self.sheeted[s] or x in self.points[s] for s in (1, -1))}
        # A cantilever's root must be held against twist.
        reach = max(self.twist) if self.free_end else self.length
        self.points = {sign: self.twist | {x for x in at if x < reach} for sign, at in self.points.items()}

    def gaps(self, points):
        return list(pairwise(sorted({0.0, self.length, *points})))

    def is_free(self, a, b):
        return (a == 0 and self.cells["ends"][0] == "U") or (
            b == self.length and self.cells["ends"][1] == "U"
        )

    def strut_length(self):
        if all(self.sheeted.values()):
            return 0.0
        return max((b - a) * (2.2 if self.is_free(a, b) else 1) for a, b in self.gaps(self.twist))

    def segments(self, sign, bending):
        if self.cells.get("leb_m", not self.sheeted[sign]) == 0:
            return
        for a, b in self.gaps(self.points[sign]):
            part = bending.part(a, b)
            moment = max(sign * part.moment(x) for x in part.turning_points())
            if moment > 1.0:
                yield self.segment(sign, bending, a, b, moment)

    def segment(self, sign, bending, a, b, moment):
        part, cells = bending.part(a, b), self.cells
        ley, lez = b - a, next(end - start for start, end in self.gaps(self.twist) if start <= a and b <= end)
        quarters = [part.moment(part.length * i / 4) for i in (1, 2, 3)]
        Cb = c.Cb([part.peak(), *quarters])
        other_held = self.sheeted[-sign] or any(a < x < b for x in self.points[-sign])
        if part.peak() > moment and other_held:
            Cb = min(Cb, c.Cb([moment, *(max(0, sign * M) for M in quarters)]))
        small, large = sorted((part.start, part.end), key=abs)
        CTF = 1.0 if part.shows_load() else 0.6 + 0.4 * small / large

        on_top, height, table = cells.get("load_height", "top") == "top", 0.0, 0.0
        if on_top and part.shows_load():
            free = max(min(end, b) - max(start, a) for start, end in self.gaps(self.points[1]))
            free = 1 if sign > 0 else 0 if self.sheeted[1] else free / (b - a)
            height = 4 * Cb / part.peak() / pi**2 * free**2
            simple = sign > 0 and not (bending.start or bending.end or bending.points)
            if simple and ley == lez and (a == 0 or b == self.length):
                table = {self.length: 0.77, self.length / 2: 1.19}.get(ley, 0.0)
        if self.is_free(a, b):
            Cb, height, CTF = 1.0, 0.0, 1.0
            ley = lez = ley * (2.5 if on_top else 2)

        derived = ley
        if "leb_m" in cells:
            ley = lez = cells["leb_m"] * 1000
            height = table = 0.0
        elif "lez_m" in cells:
            ley = min(ley, cells.get("ley_m", ley) * 1000)
            height *= (ley / derived) ** 2
        lez = cells["lez_m"] * 1000 if "lez_m" in cells else lez
        if min(ley, lez) < derived - 0.01 or ley > 1.6 * derived:
            Cb, CTF, table = 1.0, 1.0, 0.0
        if "alpha_m" in cells:
            Cb, CTF, table = cells["alpha_m"], 1 / cells["alpha_m"], 0.0
        own = part.without_end_moments().eighths()
        return Segment(moment, ley, lez, Cb, (height * max(own), -height * min(own)), CTF, table, a, b)
