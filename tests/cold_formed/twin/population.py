"""Seeded random cold-formed members, and the tables that a user would write for them."""

import random
from dataclasses import dataclass, field

import polars as pl
from members.twin.statics import Actions, Bending, Flange
from members.twin.tables import restraint_text


@dataclass
class Member:
    name: str
    section: pl.DataFrame
    length: float
    cells: dict
    top: Flange = field(default_factory=Flange)
    bottom: Flange = field(default_factory=Flange)
    cases: dict = field(default_factory=dict)


class Maker(random.Random):
    def maybe(self, chance, **cells):
        return cells if self.random() < chance else {}

    def signed(self, size):
        return self.uniform(0.1, 1) * self.choice((-1, 1)) * size

    def flange(self, length):
        places = sorted(self.sample(range(1, 10), self.choice((1, 2))))
        points = tuple((length * place / 10, self.choice("LLF")) for place in places)
        return self.choice((Flange(), Flange(), Flange(continuous=True), Flange(points=points)))

    def bending(self, length, size, ends):
        w, P = self.signed(6 * size / length**2), self.signed(3 * size / length)
        if ends == "FU":
            return Bending(length, -w * length**2 / 8 - P * length / 4, 0.0, w / 4)
        start, end = self.signed(size), self.signed(size)
        return self.choice(
            (
                Bending(length, uniform=w),
                Bending(length, start, end),
                Bending(length, start, end, w),
                Bending(length, 0.0, 0.0, 0.0, ((length * self.choice((0.25, 0.5, 0.625)), P),)),
            )
        )

    def purlin(self, member, size):
        system, L = self.choice(("simple", "double", "continuous")), member.length
        lapped = {"simple": (0, 0), "double": (0, 1), "continuous": (self.choice((0, 1)), 1)}[system]
        laps = [round(L * self.choice((0.1, 0.15, 0.2))) / 1000 * end for end in lapped]
        member.top = Flange(continuous=True)
        member.cells |= {"bridging": self.choice((0, 1, 2, 3)), "start_lap_m": laps[0], "end_lap_m": laps[1]}
        member.cells |= self.maybe(0.8, purlin_system=system) | self.maybe(0.1, r_factor=0.6)
        w = self.signed(8 * size / L**2)
        return Bending(L, *(-w * L**2 * self.uniform(0.06, 0.12) * end for end in lapped), w)

    def details(self, row, length):
        maybe, holed = self.maybe, self.choice(((40.0, 100.0), (0.0, 0.0), (50.0, 0.0), (12.0, 0.0)))
        cells = maybe(0.3, load_height="centre") | maybe(0.2, inelastic_reserve="yes")
        cells |= maybe(0.15, lex_m=length / 1000 * self.choice((0.5, 1.5))) | maybe(0.15, ley_m=0.9)
        cells |= maybe(0.1, lez_m=1.1) | maybe(0.1, leb_m=self.choice((0.0, 1.3))) | maybe(0.1, alpha_m=1.2)
        cells |= maybe(0.2, sway=self.choice(("x", "y", "xy")), delta_s=1.15) or maybe(0.3, sway="none")
        cells |= maybe(0.3, kt=0.9, bolt_hole_count=2, bolt_hole_diameter_mm=14.0)
        cells |= maybe(0.4, deflection_limit=150.0)
        if row["shape"] != "tube":
            cells |= maybe(0.4, bearing_mm=self.choice((50.0, 100.0, 400.0)))
            cells |= maybe(0.6, fastened="yes") | maybe(0.15, two_flange="yes")
        if row["shape"] not in ("tube", "top-hat"):
            holes = maybe(0.25 * bool(holed[0]), web_hole_depth_mm=holed[0], web_hole_length_mm=holed[1])
            cells |= holes or maybe(0.15, stiffener_spacing_mm=row["d1"] * self.choice((0.8, 1.1, 2.5)))
        return cells | ({"connector_spacing_mm": 150.0} if row["shape"] == "back-to-back-cee" else {})

    def member(self, name, section):
        row = section.row(0, named=True)
        L = 200.0 * max(round(row["d"] * self.uniform(6, 35) / 200), 6)
        role = self.choice(("beam", "purlin", "purlin", "column", "beam-column", "beam-column", "tie"))
        ends = "FU" if role != "purlin" and self.random() < 0.15 else "FF"
        member = Member(name, section, L, {"ends": ends} | self.details(row, L))
        Mx, My, N = (0.3 * row["fy"] * row[each] for each in ("Zx", "Zy", "Ag"))
        if role == "purlin":
            x = self.purlin(member, Mx)
        else:
            member.top, member.bottom = self.flange(L), self.flange(L)
            x = Bending(L) if role == "column" else self.bending(L, Mx, ends)
        y = self.bending(L, My / 3, ends) if role != "column" and self.random() < 0.3 else Bending(L)
        N *= {"column": 1, "beam-column": 0.5, "tie": -1}.get(role, 0) * self.uniform(0.05, 1)
        member.cases = {"A": Actions(x, y, N, N, tuple(L * i / 32 for i in range(33)))}
        return member


def random_members(catalogue, count, seed):
    maker, frame = Maker(seed), catalogue.filter("cold_formed", pl.col("maker").ne_missing("Stramit"))
    families = [*frame.partition_by("family", maintain_order=True), frame.filter(pl.col("family") == "Z")]
    chosen = (maker.choice(families) for _ in range(count))
    return [maker.member(f"M{i}", rows[maker.randrange(rows.height)]) for i, rows in enumerate(chosen)]


def members_table(members):
    rows = [
        {
            "member": member.name,
            "section": member.section["section"][0],
            "length_mm": member.length,
            "top_restraints_m": restraint_text(member.top),
            "bottom_restraints_m": restraint_text(member.bottom),
            **member.cells,
        }
        for member in members
    ]
    return pl.DataFrame(rows, infer_schema_length=None)
