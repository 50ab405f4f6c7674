"""Every ratio of one member."""

from dataclasses import dataclass, field
from math import copysign, hypot

from members.twin import clauses
from members.twin.clauses import PHI, E
from members.twin.segments import segments
from members.twin.statics import combine


@dataclass
class Verdict:
    ratios: dict = field(default_factory=dict)
    broken: set = field(default_factory=set)
    gates: set = field(default_factory=set)  # (clause, outcome), to show what the members reach

    def record(self, name, ratio):
        if ratio > 1e-9:
            self.ratios[name] = max(self.ratios.get(name, 0.0), ratio)

    def gate(self, clause, outcome):
        self.gates.add((clause, outcome))
        return outcome

    @property
    def utilisation(self):
        return max(self.ratios.values(), default=0.0)

    @property
    def status(self):
        return "fail" if self.broken or self.utilisation > 1 else "pass"


def check(member, ultimate, service=(), analysis="first-order", divisions=0):
    """Combinations are dicts of factors. Sections are checked at stations, peaks and `divisions` points."""
    verdict = Verdict()
    for factors in ultimate:
        actions = combine(factors, member.cases)
        ends = (actions.compression_start, actions.compression_end)
        for sign in {copysign(1, N) for N in ends if N} or {1}:
            Strength(member, actions, sign, analysis, verdict).check(divisions)
    for factors in service if member.deflection_limit else ():
        actions = combine(factors, member.cases)
        for axis, name in (("x", "deflection"), ("y", "lateral deflection")):
            sag = greatest_sag(getattr(actions, axis), member.ends) / (E * member.section["I" + axis])
            verdict.record(name, sag / (member.length / member.deflection_limit))
    return verdict


def greatest_sag(bending, ends):
    bending = bending.mirrored() if ends[0] == "U" else bending
    greatest = greatest_magnitude(bending.sag, bending.length)
    if "U" not in ends:
        return greatest
    rotation = bending.start_rotation()
    return max(greatest, greatest_magnitude(lambda x: bending.sag(x) - rotation * x, bending.length))


def greatest_magnitude(function, length):
    low, high = 0.0, length
    for steps in (100, 20, 20, 20):
        step = (high - low) / steps
        best = max((low + i * step for i in range(steps + 1)), key=lambda x: abs(function(x)))
        low, high = max(best - step, 0.0), min(best + step, length)
    return abs(function(best))


class Strength:
    """One member in one ultimate combination, for its compression (`sign` 1) or its tension (-1)."""

    def __init__(self, member, actions, sign, analysis, verdict):
        self.member, self.actions, self.analysis, self.verdict = member, actions, analysis, verdict
        self.s = s = member.section
        self.bending = {"x": actions.x, "y": actions.y}
        self.bent = [axis for axis in "xy" if self.bending[axis].is_bent()]
        self.sign = sign
        greatest = max(sign * actions.compression_start, sign * actions.compression_end)
        self.compression, self.tension = (greatest, 0.0) if sign > 0 else (0.0, greatest)
        self.least_tension = max(min(-actions.compression_start, -actions.compression_end), 0.0)
        self.n_s = self.compression / (PHI * s["Ns"])
        self.n_t = self.tension / (PHI * s["Nt"])
        self.n_c = {
            axis: self.compression / (PHI * clauses.Nc(s, axis, member.effective_length(axis)))
            for axis in "xy"
        }
        self.exhausted = max(self.n_s, self.n_t, *self.n_c.values()) >= 1
        self.delta = {axis: self.amplification(axis) for axis in "xy"}
        self.segments = segments(member, actions.x)
        self.restrained = self.has_full_restraint()
        self.alternative = self.allows_alternative()

    def check(self, divisions):
        record = self.verdict.record
        record("section compression", self.n_s)
        record("tension", self.n_t)
        for axis in "xy":
            record(f"member compression {axis}", self.n_c[axis])
        for segment in () if self.restrained else self.segments:
            record("lateral buckling", self.delta["x"] * segment.moment / (PHI * self.Mbx(segment)))
        if self.exhausted and self.bent:
            self.verdict.broken.add("no moment capacity left")

        combined = bool(self.bent) and not self.exhausted and (len(self.bent) == 2 or self.significant())
        places = {*self.actions.stations, *self.actions.x.turning_points(), *self.actions.y.turning_points()}
        for x in places | {self.member.length * i / divisions for i in range(divisions)}:
            self.check_section(x, combined)
        if combined and self.tension:
            self.check_in_tension()
        elif combined:
            self.check_in_compression()

    def lacks_moment_shape(self, axis):
        long = self.member.effective_length(axis) > self.member.length
        return self.member.is_cantilever or (long and not self.member.sways(axis))

    def beta(self, axis):
        bending, Le = self.bending[axis], self.member.effective_length(axis)
        if self.lacks_moment_shape(axis):
            return -1.0
        if bending.shows_load():
            if Le < bending.length:
                return -1.0
            return clauses.beta_t(bending)
        bending = bending.mirrored() if abs(bending.end) > abs(bending.start) else bending
        return clauses.beta_m(bending.start, bending.moment(min(Le, bending.length)))

    def amplification(self, axis):
        member, bending = self.member, self.bending[axis]
        braced = sway = 1.0
        if self.analysis == "first-order" and member.sways(axis):
            sway = member.delta_s or clauses.delta_s(member.lambda_c)
        if self.analysis != "second-order" and axis in self.bent and not self.exhausted:
            Nomb = clauses.Nom(self.s, axis, member.effective_length(axis))
            braced = clauses.delta_b(self.beta(axis), self.compression, Nomb)
            pinned = max(abs(bending.start), abs(bending.end)) < 0.01 * bending.peak()
            determinate = member.is_cantilever or (pinned and not self.lacks_moment_shape(axis))
            material = braced * max(self.first_order_ratio(axis, x) for x in bending.turning_points()) > 0.01
            if braced > 1.4 and material and not self.verdict.gate("4.4.2.1 determinate", determinate):
                self.verdict.broken.add("amplification limit")
        return max(braced, sway)

    def has_full_restraint(self):
        if all(segment.alpha_m * segment.alpha_s >= 1 for segment in self.segments):
            return True
        return self.verdict.gate("5.3.2.4", all(segment.closely_spaced for segment in self.segments))

    def allows_alternative(self):
        shape = all(self.s[f"alternative_{axis}"] for axis in self.bent)
        if not self.verdict.gate("8.1.5(a, b)", shape):
            return False
        return self.verdict.gate("8.1.5(c)", self.n_s <= self.s["alternative_n"])

    def significant(self):
        """8.1.4"""
        if self.bent == ["y"] or not self.restrained:
            clause, n = "8.1.4 Ncy", self.n_c["y"]
        elif self.s["shape"] in ("rolled-i", "welded-i", "channel"):
            clause, n = "8.1.4 Ns", self.n_s
        else:
            clause, n = "8.1.4 Ncx", self.n_c["x"]
        in_compression = self.compression and self.verdict.gate(clause, n > 0.05)
        in_tension = self.tension and self.verdict.gate("8.1.4 Nt", self.n_t > 0.05)
        return bool(in_compression or in_tension)

    def Mbx(self, segment):
        return min(segment.alpha_m * segment.alpha_s * self.s["Msx"], self.s["Msx"])

    def moment_ratio(self, axis, x):
        """M*/φMs"""
        return self.delta[axis] * self.first_order_ratio(axis, x)

    def first_order_ratio(self, axis, x):
        moment = self.bending[axis].moment(x)
        Ms = self.s["Msx" if axis == "x" else "Msy_toes" if moment > 0 else "Msy_web"]
        return abs(moment) / (PHI * Ms)

    def peak_ratio(self, axis):
        return max(self.moment_ratio(axis, x) for x in self.bending[axis].turning_points())

    def reduction(self, axis, n):
        """Mr/Ms"""
        return clauses.Mr(self.s, axis, 1.0, n, self.alternative)

    def check_section(self, x, combined):
        s, record = self.s, self.verdict.record
        m = {axis: self.moment_ratio(axis, x) for axis in "xy"}
        for after in (False, True):
            V = {axis: abs(self.bending[axis].shear(x, after)) for axis in "xy"}
            for axis, along in ("xy", "yx"):
                record(f"shear {along}", V[axis] / (PHI * s["Vv" + along]))
                if m[axis] > 0.75:
                    Vvm = clauses.Vvm(s["Vv" + along], m[axis])
                    record(f"shear {along} with moment", V[axis] / (PHI * Vvm))
            if s["shape"] == "chs" and len(self.bent) == 2:
                Vvm = clauses.Vvm(s["Vvy"], hypot(*m.values()))
                record("resultant shear", hypot(*V.values()) / (PHI * Vvm))
        for axis in self.bent:
            record(f"section moment {axis}", m[axis])
        if not combined:
            return

        n = max(self.sign * self.actions.compression(x), 0.0) / (PHI * s["Nt" if self.tension else "Ns"])
        reduced = {axis: m[axis] / self.reduction(axis, n) for axis in "xy"}
        for axis in self.bent if n else ():  # with no axial force, these repeat 5.2
            record(f"combined section {axis}", reduced[axis])
        if len(self.bent) == 2:
            general, gamma = n + m["x"] + m["y"], min(1.4 + n, 2.0)
            alternative = reduced["x"] ** gamma + reduced["y"] ** gamma
            record("biaxial section", min(general, alternative) if self.alternative else general)

    def check_in_compression(self):
        ratios = {}
        for axis in self.bent:
            n = self.n_c[axis]
            Mi = 1 - n
            if self.alternative:
                Mi = max(
                    Mi, min(clauses.Mi_alternative(1.0, n, self.beta(axis)), self.reduction(axis, self.n_s))
                )
            ratios[axis] = self.peak_ratio(axis) / Mi
            if self.compression:
                self.verdict.record(f"combined in-plane {axis}", ratios[axis])
        self.check_out_of_plane_and_biaxial(ratios, self.Mox_in_compression)

    def Mox_in_compression(self, segment):
        s, n = self.s, self.n_c["y"]
        general = self.Mbx(segment) * (1 - n)
        if not self.alternative or segment.free_end or segment.alpha_m < 1:
            return general
        if not self.verdict.gate("8.1.5(d)", all(each.kl == 1 for each in self.segments)):
            return general
        n_z = self.compression / (PHI * clauses.Noz(s, segment.Lz))
        Mox = clauses.Mox_alternative(min(segment.alpha_s, 1.0) * s["Msx"], n, n_z, segment.beta)
        Mox = min(Mox, s["Msx"] * self.reduction("x", self.n_s))
        return max(general, min(Mox, self.Mbx(segment)) if segment.loaded else Mox)

    def check_in_tension(self):
        ratios = {axis: self.peak_ratio(axis) / self.reduction(axis, self.n_t) for axis in self.bent}
        self.check_out_of_plane_and_biaxial(ratios, self.Mox_in_tension)

    def Mox_in_tension(self, segment):
        Mox = self.Mbx(segment) * (1 + self.least_tension / (PHI * self.s["Nt"]))
        return min(Mox, self.s["Msx"] * self.reduction("x", self.n_t))

    def check_out_of_plane_and_biaxial(self, ratios, Mox):
        for segment in () if self.restrained else self.segments:
            ratio = self.delta["x"] * segment.moment / (PHI * Mox(segment))
            if self.compression or self.tension:
                self.verdict.record("combined out-of-plane", ratio)
            ratios["x"] = max(ratios["x"], ratio)
        if len(self.bent) == 2:
            self.verdict.record("biaxial member", ratios["x"] ** 1.4 + ratios["y"] ** 1.4)
