"""Seeded random members, loaded to somewhere near their capacities."""

from dataclasses import replace
from random import Random

from members.twin import clauses
from members.twin.statics import Actions, Bending, Flange, Member

FAMILIES = ("UB", "UB", "UC", "WB", "PFC", "CHS", "RHS", "SHS")
ENDS = ("FF", "FF", "FF", "PP", "PP", "FP", "PF", "FL", "LP", "FU", "UF", "PU")


def random_members(catalogue, count, case_names, seed, opposed=False):
    """With `opposed`, a point load may act against the uniform load of its own case."""
    rng = Random(seed)
    in_scope = [row for row in catalogue.to_dicts() if row["out_of_scope"] is None and row["d"] >= 75]
    families = {family: [row for row in in_scope if row["family"] == family] for family in FAMILIES}
    members = []
    for i in range(count):
        member = random_member(rng, f"M{i}", rng.choice(families[rng.choice(FAMILIES)]))
        axes = rng.choice(("x", "x", "x", "x", "y", "xy", "xy", "xy", ""))
        member.cases = {
            name: random_case(rng, member, axes, 1 / len(case_names), opposed) for name in case_names
        }
        members.append(member)
    return members


def random_member(rng, name, section):
    length = max(round(section["ry"] * rng.uniform(20, 200), -2), 1000.0)

    def sometimes(chance, *choices):
        return rng.choice(choices) if rng.random() < chance else None

    def some_length(chance):
        # None is within 1% of the member's length, which the product takes as that length.
        shares = (0.0, rng.uniform(0.3, 0.98), rng.uniform(0.3, 0.98), 1.0, rng.uniform(1.02, 2.0))
        return sometimes(chance, *(share * length for share in shares))

    member = Member(
        name,
        section,
        length,
        ends=rng.choice(ENDS),
        top=random_flange(rng, length, 0.55),
        bottom=random_flange(rng, length, 0.35),
        rotation_restraint=sometimes(0.3, "start", "end", "both", "none"),
        load_height=sometimes(0.7, "top", "centre", "centre"),
        lex=some_length(0.25),
        ley=some_length(0.35),
        lez=some_length(0.1) or None,
        leb=some_length(0.1),
        alpha_m=sometimes(0.1, 0.6, 1.0, 1.35, 2.5),
        deflection_limit=sometimes(0.5, 150.0, 300.0),
    )
    if rng.random() < 0.2:
        member.sway = rng.choice(("x", "y", "xy", None))
        if rng.random() < 0.5:
            member.delta_s = rng.uniform(1.0, 1.2)
        else:
            member.lambda_c = rng.uniform(4.9, 14)
    return member


def random_flange(rng, length, chance):
    if rng.random() > chance:
        return Flange()
    if rng.random() < 0.25:
        return Flange(continuous=True)
    parts = rng.choice((2, 4, 5, 8, 10))
    places = [length * i / parts for i in range(1, parts) if rng.random() < 0.85]
    return Flange(rng.random() < 0.1, tuple((x, rng.choice("LLLLLFP")) for x in places))


def random_case(rng, member, axes, scale, opposed):
    s, L = member.section, member.length
    level = scale * rng.uniform(0.2, 1.1) * (0.6 if axes == "xy" else 1.0)
    about_x = random_bending(rng, member, level * s["Msx"], opposed) if "x" in axes else Bending(L)
    about_y = random_bending(rng, member, level * s["Msy_web"], opposed) if "y" in axes else Bending(L)

    Nc = min(clauses.Nc(s, axis, member.effective_length(axis)) for axis in "xy")
    start = scale * rng.choice((0.0, Nc, Nc, Nc, -s["Nt"])) * rng.uniform(0, rng.choice((0.1, 0.6, 1.0)))
    end = start * rng.choice((1.0, 1.0, rng.uniform(0.3, 1.0), rng.uniform(-0.5, 0.0)))
    ends = rng.sample((start, end), 2)

    parts = rng.choice((2, 4, 5, 8, 10))
    stations = {L * i / parts for i in range(parts + 1)} | {x for x, _ in about_x.points + about_y.points}
    return Actions(about_x, about_y, *ends, tuple(sorted(stations)))


def random_bending(rng, member, peak, opposed):
    L, sign = member.length, rng.choice((1, 1, -1))
    uniform = rng.choice((0.0, sign * rng.uniform(0.2, 1) * 8 / L**2))
    places = rng.sample(range(1, 20), rng.choice((0, 0, 0, 1, 1, 2)))
    least = -0.3 if opposed or not uniform else 0.05
    points = tuple((L * i / 20, sign * rng.uniform(least, 1) * 4 / L) for i in places)
    loads = Bending(L, 0.0, 0.0, uniform, points)
    unloaded = not uniform and not points
    if member.is_cantilever:
        tip_moment = rng.choice((0.0, 0.0, 0.0, rng.uniform(-1, 1)))
        tip_shear = rng.uniform(0.2, 1) * sign / L if unloaded or rng.random() < 0.4 else 0.0
        shape = replace(loads, start=tip_moment + (loads.shear(L) - tip_shear) * L, end=tip_moment)
        shape = shape.mirrored() if member.ends[0] == "U" else shape
    elif unloaded or rng.random() < 0.6:
        start, end = rng.sample((rng.uniform(-1, 1), rng.choice((0.0, rng.uniform(-1, 1)))), 2)
        shape = replace(loads, start=start, end=end)
    else:
        shape = loads
    k = peak / shape.peak()
    return Bending(
        L, k * shape.start, k * shape.end, k * shape.uniform, tuple((x, k * P) for x, P in shape.points)
    )
