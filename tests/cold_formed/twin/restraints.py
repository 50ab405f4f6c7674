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
    C2: float
    CTF: float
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
        if self.sheeted[sign] and "leb_m" not in self.cells:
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
        CTF = 1.0 if part.peak() > abs(large) * (1 + 1e-9) else 0.6 + 0.4 * small / large

        on_top, C2 = cells.get("load_height", "top") == "top", 0.0
        own = max(part.without_end_moments().eighths())
        if on_top and True in part.load_directions() and not self.sheeted[1]:
            simple = not (bending.start or bending.end or bending.points)
            if simple and ley == lez and ley in (self.length, self.length / 2) and len(self.twist) <= 3:
                Cb = 0.77 if ley == self.length else 1.19
            else:
                free = max(min(end, b) - max(start, a) for start, end in self.gaps(self.points[1]))
                C2 = 4 * Cb * own / part.peak() / pi**2 * (free / (b - a)) ** 2
        if self.is_free(a, b):
            Cb, C2, CTF = 1.0, 0.0, 1.0
            ley, lez = (length * (2.5 if on_top else 2) for length in (ley, lez))
        if "leb_m" in cells:
            ley = lez = cells["leb_m"] * 1000
        if "lez_m" in cells:
            lez, ley = cells["lez_m"] * 1000, min(ley, cells.get("ley_m", ley) * 1000)
        if ley != b - a:
            Cb, CTF = 1.0, 1.0
        if "alpha_m" in cells:
            Cb, CTF = cells["alpha_m"], 1 / cells["alpha_m"]
        return Segment(moment, ley, lez, Cb, C2, CTF, a, b)
