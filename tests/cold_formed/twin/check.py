"""The ratios of one member, by the product's names for its checks."""

from collections import defaultdict
from math import cos, hypot, inf, isnan, sin

from cold_formed.twin import clauses as c
from cold_formed.twin.restraints import Restraints
from cold_formed.twin.section import BOTTOM, PRINCIPAL, TOES, TOP, WEB, Section

UPLIFT_R = {"simple": (0.75, 0.85, 1.0), "continuous": (0.75, 0.85, 0.95), "double": (0.6, 0.7, 0.8)}


def is_concentrated(force, bending):
    greatest = max(abs(bending.shear(x, after)) for x in bending.kinks() for after in (False, True))
    return abs(force) > 0.05 * greatest


class Check:
    def __init__(self, member, method, analysis="first-order"):
        self.member, self.cells, self.analysis, self.length = member, member.cells, analysis, member.length
        self.restraints = Restraints(member)
        held = any(self.restraints.sheeted.values()) or self.cells.get("leb_m") == 0
        self.s = Section(member.section, method, self.cells, held)
        self.ratios = defaultdict(float)
        self.ceilings = defaultdict(float)  # of bending with shear, where the shear is zero but for rounding
        gap = self.restraints.strut_length()
        self.lex = self.given("lex_m", self.length * (2.2 if self.restraints.free_end else 1))
        whole = self.length * (2.2 if self.restraints.free_end else 1)
        self.ley, self.lez = (
            self.given("ley_m", whole if "y" in self.cells.get("sway", "") else gap),
            self.given("lez_m", gap),
        )
        self.laps = [self.given(name, 0) * (self.s.form == "zed") for name in ("start_lap_m", "end_lap_m")]

    def given(self, name, otherwise):
        return self.cells[name] * 1000 if name in self.cells else otherwise

    def keep(self, name, ratio):
        if isnan(ratio) or ratio > self.ratios[name]:
            self.ratios[name] = ratio
        return ratio

    def stations(self, actions, bending):
        """Each place to check, the side of it, and the share that one section takes."""
        start, end = self.laps[0] / 2, self.length - self.laps[1] / 2
        for x in {*actions.stations, *bending.turning_points(), start, end}:
            for after in (False, True):
                yield x, after, 1.0 if start <= x <= end else 0.5

    def peak(self, actions, bending, sign):
        return max(0, *(sign * bending.moment(x) * share for x, _, share in self.stations(actions, bending)))

    def R(self, sign, bending):
        s, system, sheeted = self.s, self.cells.get("purlin_system"), self.restraints.sheeted
        if not sheeted[-sign]:
            return 0.0
        if "r_factor" in self.cells:
            return self.cells["r_factor"] * (s.form in ("cee", "zed"))
        if not system or s.hole > 15 or bending.points or not bending.uniform:
            return 0.0
        if s.form not in (("cee", "zed") if system == "simple" else ("zed",)) or not s.lipped:
            return 0.0
        corners = 2 * (s.ri + s.t)
        fits = all(2.3 < s.d / b < 3.2 and 25 < (b - corners) / s.t < 44 for b in (s.b1, s.b2))
        if not (fits and s.d <= 300 and 75 < s.d / s.t < 135 and self.length <= 10_500):
            return 0.0
        least = {"simple": 0, "continuous": 0.13, "double": 0.15}[system] * self.length
        ends = zip((bending.start, bending.end), self.laps, strict=True)
        if any(M and (system == "simple" or lap < least) for M, lap in ends) or max(self.laps) < least:
            return 0.0
        if sign * bending.uniform < 0:
            return 0.85 if system == "continuous" else 0.0
        return UPLIFT_R[system][min(2, self.cells.get("bridging", 0))]

    def parts(self, direction):
        """The directions that a moment bends the section in, and its share in each."""
        s = self.s
        if s.form == "tube" or abs(s.theta) < 1e-9 or (s.held and direction < TOES):
            return [(direction, 1.0)]
        nx, ny = s.toward(direction)
        up, across = ny * cos(s.theta) - nx * sin(s.theta), nx * cos(s.theta) + ny * sin(s.theta)
        major, minor = TOP if up > 0 else BOTTOM, TOES if across > 0 else WEB
        parts = [(PRINCIPAL + major, abs(up)), (PRINCIPAL + minor, abs(across))]
        return parts if direction < TOES else parts[::-1]

    def per_moment(self, sense):
        """1 / φMs, for the interactions with shear and bearing."""
        s, ((direction, share), *other) = self.s, self.parts(sense)
        Ms = min(self.Ms_with_shear(direction), s.Md(direction) if s.direct and s.stiffened_web else inf)
        return share / Ms + sum(part / min(map(self.Ms_with_shear, self.both(each))) for each, part in other)

    def Ms(self, direction):
        buckles = (
            self.unbraced or (self.compressed and self.lez > 0) if direction % 4 < TOES else self.lez > 0
        )
        return self.s.Ms(direction, reserve=self.s.reserve and (self.s.direct or not buckles))

    def Ms_with_shear(self, direction):
        return self.s.Ms(direction, reserve=False) if self.s.direct else self.Ms(direction)

    def Mo(self, direction, segment, bending, sign):
        """A lap adds no stability, so Mo falls by as much as the moment on one section does."""
        s, share = self.s, self.lapped_moment(segment, bending, sign) / segment.moment
        if s.is_symmetric and segment.table_Cb:
            return s.Mo(direction, segment.ley, segment.lez, share * segment.table_Cb)
        Cb = segment.Cb if s.is_symmetric else min(segment.Cb, 1 / segment.CTF)
        return s.Mo(direction, segment.ley, segment.lez, share * Cb, segment.C2)

    def lapped_moment(self, segment, bending, sign):
        start, end = self.laps[0] / 2, self.length - self.laps[1] / 2
        places = {segment.start, segment.end, start, end, *bending.turning_points()}
        inside = [x for x in places if segment.start <= x <= segment.end]
        return max(sign * bending.moment(x) * (1 if start <= x <= end else 0.5) for x in inside)

    def weakest(self, axis, lateral=True, senses=(0, 1)):
        """The least φMb under uniform moment, for bending that has no diagram of its own."""
        s, found = self.s, []
        for sense in senses:
            direction = self.parts((TOP if axis == "x" else TOES) + sense)[0][0]
            Mo = s.Mo(direction, self.ley if axis == "x" else self.lex, self.lez) if lateral else inf
            found += [self.Ms(direction), s.Md(direction), s.Mb(direction, Mo)]
        return min(found)

    def bending(self, actions, axis, amplifier):
        """The greatest M*/φMb about the axis, the moment about the other one, and the greatest M*/φMsf."""
        s, bending, member, across, yielding = self.s, getattr(actions, axis), 0.0, 0.0, [0.0, 0.0]
        for sign, sense in zip((1, -1), (TOP, BOTTOM) if axis == "x" else (TOES, WEB), strict=True):
            M, ((direction, share), *other) = self.peak(actions, bending, sign) * amplifier, self.parts(sense)
            if M < 1:
                continue
            share /= self.lag if axis == "x" else 1
            found = [
                self.keep(f"section moment {axis}", M * share / self.Ms(direction)),
                self.keep(f"distortional buckling {axis}", M * share / s.Md(direction)),
            ]
            if axis == "y":
                Mb = s.Mb(direction, s.Mo(direction, self.lex, self.lez))
                found.append(self.keep("lateral buckling y", M * share / Mb))
            for segment in self.restraints.segments(sign, bending) if axis == "x" else ():
                Mb = s.Mb(direction, self.Mo(direction, segment, bending, sign))
                if R := self.R(sign, bending):
                    Mb = max(Mb, R * s.sheeted_moment(direction))
                ratio = self.lapped_moment(segment, bending, sign) * amplifier * share / Mb
                found.append(self.keep("lateral buckling", ratio))
            member = max(member, *found)
            yielding[0] = max(yielding[0], M * share / (s.phi(0.9) * s.Zt[direction] * s.fy))
            for crossed, part in other:
                across = max(across, M * part)
                yielding[1] = across / (s.phi(0.9) * min(s.Zt[each] for each in self.both(crossed)) * s.fy)
        return member, across, sum(yielding)

    def both(self, direction):
        """A moment resolved on to the other principal axis is taken in the weaker sense."""
        first = direction - direction % 2
        return (
            (first - PRINCIPAL, first + 1 - PRINCIPAL)
            if self.s.held and first == PRINCIPAL
            else (first, first + 1)
        )

    def shear_lag(self, bending):
        """What is left of the moment capacity."""
        s, spans = self.s, [inf]
        if self.restraints.free_end and is_concentrated(bending.shear(self.length), bending):
            spans.append(2 * self.length)
        spans += [self.length for _ in bending.points]
        if s.form == "tube" or min(spans) == inf:
            return 1.0
        return 1 - s.flange_share * (1 - c.shear_lag(min(spans) / s.lag_width))

    def shear(self, actions):
        s, Vv = self.s, {"x": self.s.Vv(along_y=True), "y": self.s.Vv(along_y=False)}
        per_moment = {"x": [self.per_moment(TOP) / self.lag, self.per_moment(BOTTOM) / self.lag]}
        per_moment["y"] = [self.per_moment(TOES), self.per_moment(WEB)]
        greatest = {"x": 0.0, "y": 0.0}
        for x, after, share in [*self.stations(actions, actions.x), *self.stations(actions, actions.y)]:
            found, moments, shears = {}, 0.0, 0.0
            for axis in "xy":
                bending = getattr(actions, axis)
                M, V = bending.moment(x) * share * self.sway(axis), abs(bending.shear(x, after)) * share
                m, v = abs(M) * per_moment[axis][int(M < 0)], V / Vv[axis] if V > 1e-3 else 0.0
                greatest[axis] = max(v, greatest[axis])
                found[axis] = m**2 + v**2 if abs(M) > 1 and v else 0.0
                if s.stiffened_web and axis == "x":
                    found[axis] = (0.6 * m + v) / 1.3 if m > 0.5 and v > 0.7 else 0.0
                moments, shears = moments + m**2, shears + v**2
                self.ceilings[axis] = max(self.ceilings[axis], m**2)
            if s.form == "tube":
                found["x"] = moments + shears if shears and moments > 1e-20 else 0.0
                self.ceilings["x"] = max(self.ceilings["x"], moments)
            self.keep("shear y with moment", found["x"])
            self.keep("shear x with moment", found["y"])
        self.keep("shear y", hypot(*greatest.values()) if s.form == "tube" else greatest["x"])
        self.keep("shear x", greatest["y"])

    def bearings(self, bending):
        """Each place, its force, whether that is a load, and its distance from the member's end."""
        found = [(x, -P, True, min(x, self.length - x)) for x, P in bending.points]
        for x, end, lap in zip((0, self.length), self.cells["ends"], self.laps, strict=True):
            force, continuity = bending.shear(x) * (-1 if x else 1), abs(bending.moment(x)) / bending.peak()
            if lap or (continuity > 0.01 and end != "U"):
                found += [(x, 2 * force, False, inf)] * is_concentrated(force, bending)
            if not lap and continuity < 0.25:
                found += [(x, force, end == "U", 0)] * is_concentrated(force, bending)
        return found

    def bearing(self, bending):
        s, cells = self.s, self.cells
        if "bearing_mm" not in cells or not bending.is_bent():
            return
        lb, forces = cells["bearing_mm"], self.bearings(bending)
        for x, R, is_load, from_end in forces:
            opposed = any(R * other < 0 and abs(at - x) - lb <= 1.5 * s.d1 for at, other, _, _ in forces)
            fastened, two_flange = "fastened" in cells and not is_load, opposed or "two_flange" in cells
            lapped = x < self.laps[0] / 2 or x > self.length - self.laps[1] / 2
            Rb = s.Rb(lb, fastened, two_flange, interior=from_end - lb / 2 > 1.5 * s.d1)
            if is_load and two_flange and not opposed:
                Rb = min(Rb, s.Rb(lb, fastened, False, interior=from_end - lb / 2 > 1.5 * s.d1))
            M = bending.moment(x) * self.sway("x") / (1 + lapped)
            r = self.keep("bearing", abs(R) / (1 + lapped) / Rb)
            m = abs(M) * self.per_moment(TOP if M > 0 else BOTTOM) / self.lag
            combined = (0.82 * r + m) / 1.32 if s.form == "pair" else (1.07 * r + m) / 1.42
            nests = s.d1 / s.t <= 150 and lb / s.t <= 140 and s.fy <= 480 and s.ri / s.t <= 5.5
            if lapped and fastened and nests and not two_flange:
                m *= 1 if s.direct else 0.95 / 0.9
                combined = max((0.85 * r + m) / 1.65, m)
            self.keep("bearing with moment", combined if abs(M) > 1 else 0)

    def Nt(self):
        s, cells = self.s, self.cells
        kt = cells.get("kt", {"cee": 0.85, "zed": 0.85, "pair": 1, "tube": 1}.get(s.form, 0.75))
        holes = s.hole + cells.get("bolt_hole_count", 0) * cells.get("bolt_hole_diameter_mm", 0)
        return 0.9 * min(s.Ag * s.fy, 0.85 * kt * (s.Ag - holes * s.t * (s.sheets or 1)) * s.fu)

    def sway(self, axis):
        sways = axis in self.cells.get("sway", "") and self.analysis == "first-order"
        return self.cells["delta_s"] if sways else 1.0

    def amplified(self, N, axis, bending, shaped, uniform):
        """One term of Eq. 3.5.1(1). `shaped` is the ratio that has the diagram, and any δs."""
        s, le = self.s, self.lex if axis == "x" else self.ley
        built_up = s.built_up(le, self.cells.get("connector_spacing_mm", 0))
        Ne = c.euler(s.average("Ix"), le) if axis == "x" else c.euler(s.average("I2"), built_up)
        small, large = sorted((bending.start, bending.end), key=abs)
        Cm, sways = 1.0, axis in self.cells.get("sway", "")
        if large and not bending.shows_load() and le == self.length and not self.restraints.free_end:
            Cm = max(0.6 + 0.4 * small / large, 0.85 * sways)
        term = (Cm / self.sway(axis) * shaped + uniform) / (1 - N / Ne)
        if sways or (self.analysis == "p-delta" and self.cells.get("sway") != "none"):
            return max(shaped + uniform, term)
        return term

    def strength(self, actions):
        s = self.s
        self.lag, self.compressed = self.shear_lag(actions.x), actions.compression_start > 0
        self.unbraced = any(any(self.restraints.segments(sign, actions.x)) for sign in (1, -1))
        (mx, more_My, yx), (my, more_Mx, yy) = (self.bending(actions, axis, self.sway(axis)) for axis in "xy")
        self.shear(actions)
        self.bearing(actions.x)
        N, connectors = actions.compression_start, self.cells.get("connector_spacing_mm", 0)
        foc = s.foc(self.lex, self.ley, self.lez, connectors)
        ex, ey = s.eccentricities(foc) if N > 0 else (0.0, 0.0)
        more_x = (more_Mx + N * ey) and (more_Mx + N * ey) / self.weakest("x", ey or not s.held)
        more_y = more_My and more_My / self.weakest("y")
        more_y += ex and N * abs(ex) / self.weakest("y", senses=(0, 1) if s.theta else (int(ex > 0),))
        bending = mx + my + more_x + more_y
        if N <= 0:
            n = self.keep("tension", -N / self.Nt())
            self.keep("biaxial bending", bending - n if (mx + more_x) and (my + more_y) else 0)
            self.keep("tension with bending", n + yx + yy if n and bending else 0)
            return
        n = max(
            self.keep("member compression", N / s.Nc(foc)), self.keep("distortional compression", N / s.Ncd())
        )
        n = max(n, N / s.Nc(inf))
        if n <= 0.15 or n >= 1 or self.analysis == "second-order":
            self.keep("compression with bending", bending and n + bending)
        elif bending:
            terms = self.amplified(N, "x", actions.x, mx, more_x) + self.amplified(
                N, "y", actions.y, my, more_y
            )
            self.keep("compression with bending", n + terms)
            self.keep("section compression with bending", N / min(s.Nc(inf), s.Ncd()) + bending)

    def flexibility(self, actions, axis):
        """1 / I about the axis that this one bends most: the least along the span serves all of it."""
        s, bending, other, left = self.s, getattr(actions, axis), actions.y if axis == "x" else actions.x, 1.0
        crossed = sum(part for _, part in self.parts(TOES if axis == "x" else TOP)[1:])
        crossed *= max(self.peak(actions, other, sign) for sign in (1, -1))
        for sign, sense in zip((1, -1), (TOP, BOTTOM) if axis == "x" else (TOES, WEB), strict=True):
            direction, share = self.parts(sense)[0]
            loads = [(self.peak(actions, bending, sign) * share + crossed, inf)]
            if axis == "x" and s.direct and not self.R(sign, bending):
                for each in self.restraints.segments(sign, bending):
                    M = self.lapped_moment(each, bending, sign) * share
                    loads.append((M, self.Mo(direction, each, bending, sign)))
            left = min([left, *(s.stiffness_left(direction, M, Mo) for M, Mo in loads if M > 1)])
        return 1 / (left * s.average("I2" if axis == "y" else "Ix" if s.held else "I1"))

    def sag(self, bending):
        """EI times the greatest deflection."""
        places = [self.length * i / 128 for i in range(129)]
        tilt = bending.start_rotation() if self.restraints.free_end else 0
        return max(max(abs(bending.sag(x)), abs(bending.sag(x) - tilt * x)) for x in places)

    def service(self, actions):
        if "deflection_limit" not in self.cells:
            return
        allowed = c.E * self.length / self.cells["deflection_limit"]
        X, Y = self.sag(actions.x) / allowed, self.sag(actions.y) / allowed
        first, second = self.flexibility(actions, "x"), self.flexibility(actions, "y")
        cosine, sine = cos(self.s.theta), sin(self.s.theta)
        coupling, held = abs(sine * cosine * (second - first)), self.s.held
        self.keep("deflection", X * (first if held else cosine**2 * first + sine**2 * second) + Y * coupling)
        self.keep(
            "lateral deflection", Y * (sine**2 * first + cosine**2 * second) + X * coupling * (not held)
        )
