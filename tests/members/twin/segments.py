"""Segments and their moment capacities: 5.3 to 5.6."""

from itertools import pairwise
from math import inf
from typing import NamedTuple

from members.twin import clauses
from members.twin.statics import NO_MOMENT


class Segment(NamedTuple):
    moment: float
    alpha_m: float
    alpha_s: float
    kl: float
    beta: float
    Lz: float
    loaded: bool
    free_end: bool
    closely_spaced: bool
    has_point_load: bool


def restrained_sections(member, bending):
    """Position: F, P, L or U, for this moment diagram."""
    flanges = ((member.top, member.bottom, 1), (member.bottom, member.top, -1))
    use_continuous = member.leb is None
    found = {}

    def add(x, kind):
        found[x] = min(found.get(x, "L"), kind, key="FPL".index)

    for flange, other, sign in flanges:
        for x, kind in flange.points:
            if other.continuous or x in dict(other.points):
                add(x, "F")
            elif kind != "L" or sign * bending.moment(x) >= NO_MOMENT:
                add(x, kind)
        if flange.continuous and use_continuous:
            for x in bending.contraflexures():
                add(x, "L")
    both_held = member.top.continuous and member.bottom.continuous
    ends = "FF" if both_held else member.ends
    found |= {0.0: ends[0], member.length: ends[1]}

    twist = [x for x, kind in found.items() if kind in "FP"]
    first = min(twist) if ends[0] == "U" else 0.0
    last = max(twist) if ends[1] == "U" else member.length
    return {x: found[x] for x in sorted(found) if first <= x <= last or found[x] == "U"}


def segments(member, bending):
    """The segments that carry moment and are not continuously held."""
    if member.leb == 0 or (member.leb is None and member.top.continuous and member.bottom.continuous):
        return []
    sections = restrained_sections(member, bending)
    twist = [x for x, kind in sections.items() if kind in "FP"]
    found = []
    for a, b in pairwise(sections):
        ends, part = sections[a] + sections[b], bending.part(a, b)
        compressed = member.top if part.moment(part.length / 2) > 0 else member.bottom
        held = compressed.continuous and member.leb is None and "U" not in ends
        if part.is_bent() and not held:
            before = max((x for x in twist if x <= a), default=-inf)
            after = min((x for x in twist if x >= b), default=inf)
            Lz = after - before if member.lez is None else member.lez
            Le_factors = (
                load_height_factor(member, bending, part, ends),
                rotation_factor(member, a, b, ends),
            )
            found.append(segment(member, part, ends, *Le_factors, Lz))
    return found


def load_height_factor(member, whole, part, ends):
    """Table 5.6.3(2)"""
    if member.load_height == "centre":
        return 1.0
    unseen_load = member.load_height == "top" and not whole.shows_load()
    if "U" in ends:
        has_shear = part.shows_load() or abs(part.end - part.start) >= NO_MOMENT
        return 2.0 if has_shear or unseen_load else 1.0
    return 1.4 if part.shows_load() or unseen_load else 1.0


def rotation_factor(member, a, b, ends):
    """Table 5.6.3(3)"""
    if set(ends) - set("FP"):
        return 1.0
    at_start = a == 0 and member.rotation_restraint in ("start", "both")
    at_end = b == member.length and member.rotation_restraint in ("end", "both")
    return (1.0, 0.85, 0.70)[at_start + at_end]


def segment(member, part, ends, kl, kr, Lz):
    s, L, free_end, loaded = member.section, part.length, "U" in ends, part.shows_load()
    if free_end:
        alpha_m = clauses.alpha_m_free_end(part if ends[0] == "U" else part.mirrored())
    else:
        alpha_m = clauses.alpha_m(part)
    end_ratio = clauses.beta_m(part.start, part.end)
    beta = clauses.beta_t(part) if loaded else end_ratio

    Le = clauses.kt(s, ends, L) * kl * kr * L
    if member.leb is not None:
        Le = member.leb
        if not L <= Le <= (3.2 if free_end else 1.6) * L:
            alpha_m, beta = min(alpha_m, 1.0), -1.0
    if member.alpha_m is not None:
        alpha_m, beta = member.alpha_m, -1.0

    spacing = s["full_restraint_length"] + s["full_restraint_gain"] * (1 + (-0.8 if loaded else end_ratio))
    rule_applies = not free_end and member.leb is None and alpha_m >= 1
    alpha_s, close = clauses.alpha_s(s, Le), rule_applies and spacing >= L
    return Segment(part.peak(), alpha_m, alpha_s, kl, beta, Lz, loaded, free_end, close, bool(part.points))
