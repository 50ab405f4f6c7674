"""One demand against one tile of sections. Each loop over lanes is free of branches that differ by lane."""

import math
from typing import NamedTuple, TypeVar

from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.nzs3404 import bending, combined
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.amplification import (
    DELTA_B_LIMIT,
    IMMATERIAL_MOMENT,
    braced_amplification,
    buckling_flexibility,
)
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.shear import LEAST_SHEAR_FACTOR, SHEAR_MOMENT_THRESHOLD, shear_moment_factor
from steelsieve.kernels.nzs3404.tile import LANES
from steelsieve.kernels.records import MAJOR, MINOR

_Number = TypeVar("_Number", int, float)


@routine
def begin_member(tile: Record, member: Record, summary: Record) -> None:
    """What depends on the section and the member, but not on the case."""
    lex, ley = member.le[MAJOR], member.le[MINOR]
    max_depth, max_width = member.max_depth, member.max_width
    Ix_needed, Iy_needed = summary.I_needed[MAJOR], summary.I_needed[MINOR]
    for s in range(LANES):
        kf, fy, alpha_b = tile.kf[s], tile.fy_axial[s], tile.alpha_b[s]
        about_x = column_curve(modified_slenderness(lex, tile.rx[s], kf, fy), alpha_b)
        about_y = column_curve(modified_slenderness(ley, tile.ry[s], kf, fy), alpha_b)
        tile.per_Ncx[s], tile.per_Ncy[s] = tile.per_Ns[s] / about_x.alpha_c, tile.per_Ns[s] / about_y.alpha_c
        tile.per_Nomx[s] = buckling_flexibility(tile.Ix[s], lex)
        tile.per_Nomy[s] = buckling_flexibility(tile.Iy[s], ley)
        tile.ratio[t.DEFLECTION_X, s] = Ix_needed / tile.Ix[s]
        tile.ratio[t.DEFLECTION_Y, s] = Iy_needed / tile.Iy[s]
        tile.member_rules[s] = (
            (t.TOO_DEEP if tile.d[s] > max_depth else 0)
            | (t.TOO_WIDE if tile.b[s] > max_width else 0)
            | (t.OUT_OF_SCOPE if tile.out_of_scope[s] else 0)
        )
    tile.geometry[0] = math.nan


@clause
def _amplify(tile: Record, demand: Record) -> None:
    """Moment amplification (4.4), the gates of 8.1.5 and the reduced section capacities."""
    compression, tension = demand.compression, demand.tension
    Mx, My_toes, My_web = demand.Mx, demand.My_toes, demand.My_web
    bent_x, bent_y = Mx > 0.0, My_toes + My_web > 0.0
    cm_x, cm_y, sway_x, sway_y = (
        demand.cm[MAJOR],
        demand.cm[MINOR],
        demand.delta_s[MAJOR],
        demand.delta_s[MINOR],
    )
    limit_x = DELTA_B_LIMIT if demand.indeterminate[MAJOR] else math.inf
    limit_y = DELTA_B_LIMIT if demand.indeterminate[MINOR] else math.inf
    for s in range(LANES):
        n = compression * tile.per_Ns[s] + tension * tile.per_Nt[s]
        n_cx, n_cy = compression * tile.per_Ncx[s], compression * tile.per_Ncy[s]
        exhausted = max(n, n_cx, n_cy) >= 1.0
        delta_bx = braced_amplification(cm_x, compression * tile.per_Nomx[s])
        delta_by = braced_amplification(cm_y, compression * tile.per_Nomy[s])
        mx, my = delta_bx * Mx * tile.per_Msx[s], delta_by * _minor_ratio(tile, s, My_toes, My_web)
        over = ((delta_bx > limit_x) & (mx > IMMATERIAL_MOMENT)) | (
            (delta_by > limit_y) & (my > IMMATERIAL_MOMENT)
        )
        alternative = (
            ((tile.alternative_x[s] != 0) | (not bent_x))
            & ((tile.alternative_y[s] != 0) | (not bent_y))
            & (compression * tile.per_Ns[s] <= tile.alternative_n[s])
        )
        tile.delta_x[s] = sway_x if exhausted else max(delta_bx, sway_x)
        tile.delta_y[s] = sway_y if exhausted else max(delta_by, sway_y)
        tile.case_rules[s] = (t.AXIAL_EXHAUSTED if exhausted & (bent_x | bent_y) else 0) | (
            t.OVER_AMPLIFIED if over & (not exhausted) else 0
        )
        tile.n[s], tile.exhausted[s], tile.alternative[s] = n, exhausted, alternative
        tile.reduced_x[s] = combined.reduced_major(n, alternative)
        tile.reduced_y[s] = combined.reduced_minor(n, alternative, tile.i_section[s] != 0)
        tile.ratio[t.MEMBER_COMPRESSION_X, s], tile.ratio[t.MEMBER_COMPRESSION_Y, s] = n_cx, n_cy
        tile.lateral[s] = tile.out_of_plane[s] = 0.0
        tile.by_capacity[s] = tile.by_spacing[s] = 1


@routine
def _buckle(tile: Record, segment: Record, given_Le: float) -> None:
    L, partial_ends, kl, kr, Lz = (
        segment.end - segment.start,
        segment.partial_ends,
        segment.kl,
        segment.kr,
        segment.Lz,
    )
    for s in range(LANES):
        kt = bending.twist_factor(partial_ends, tile.d[s], L, tile.tf[s], tile.tw[s], tile.webs[s])
        Le = given_Le if given_Le > 0.0 else bending.effective_length(kt, kl, kr, L)
        tile.alpha_s[s] = bending.lateral_buckling(tile.Msx[s], tile.Iy[s], tile.J[s], tile.Iw[s], Le).alpha_s
        polar_radius_squared = (tile.Ix[s] + tile.Iy[s]) / tile.Ag[s]
        tile.per_Noz[s] = 1.0 / combined.torsional_buckling_load(
            tile.J[s], tile.Iw[s], Lz, polar_radius_squared
        )


@clause
def _remember(tile: Record, segment: Record) -> bool:
    """Note the segment's geometry. True if it is the last one's, as it is for most cases of a member."""
    same = True
    geometry = (segment.end - segment.start, segment.partial_ends, segment.kl, segment.kr, segment.Lz)
    for index in range(len(geometry)):
        same &= tile.geometry[index] == geometry[index]
        tile.geometry[index] = geometry[index]
    return same


@clause
def _check_segment(tile: Record, demand: Record, segment: Record, given_Le: float) -> None:
    """Lateral buckling (5.6) and out-of-plane capacity (8.4.4)."""
    if not _remember(tile, segment):
        _buckle(tile, segment, given_Le)
    M, x, alpha_m, beta_m, beta_spacing = (
        segment.M,
        segment.x,
        segment.alpha_m,
        segment.beta_m,
        segment.beta_spacing,
    )
    compression, least_tension, in_tension = demand.compression, demand.least_tension, demand.tension > 0.0
    both_ends_held = not segment.cantilever and alpha_m >= 1.0
    spacing = segment.end - segment.start if both_ends_held and not given_Le > 0.0 else math.inf
    open_to_alternative = both_ends_held and not demand.top_loaded  # 8.1.5(d)
    # βt can flatter a transversely loaded segment, so there Mox may not exceed Mbx.
    capped = bool(segment.loaded)
    for s in range(LANES):
        alpha_s, n_cy, reduced = tile.alpha_s[s], tile.ratio[t.MEMBER_COMPRESSION_Y, s], tile.reduced_x[s]
        mb = bending.member_moment_factor(alpha_m, alpha_s)
        general = combined.out_of_plane_general(mb, n_cy)
        better = combined.out_of_plane_alternative(
            combined.gradient_factor(beta_m, n_cy),
            bending.member_moment_factor(1.0, alpha_s),
            n_cy,
            compression * tile.per_Noz[s],
            min(reduced, mb) if capped else reduced,
        )
        mox = max(general, better) if (tile.alternative[s] != 0) & open_to_alternative else general
        stretched = combined.out_of_plane_tension(mb, least_tension * tile.per_Nt[s], reduced)
        m = M * tile.delta_x[s] * tile.per_Msx[s]
        lateral, out_of_plane = m / mb, m / (stretched if in_tension else mox)

        tile.place[t.MEMBER_MOMENT, s] = _pick(lateral > tile.lateral[s], x, tile.place[t.MEMBER_MOMENT, s])
        tile.place[t.OUT_OF_PLANE, s] = _pick(
            out_of_plane > tile.out_of_plane[s], x, tile.place[t.OUT_OF_PLANE, s]
        )
        tile.lateral[s] = max(lateral, tile.lateral[s])  # in this order, a NaN is kept
        tile.out_of_plane[s] = max(out_of_plane, tile.out_of_plane[s])
        longest = bending.restraint_spacing_limit(
            tile.full_restraint_length[s], tile.full_restraint_gain[s], beta_spacing
        )
        tile.by_capacity[s] &= mb >= 1.0  # 5.3.2.1.1
        tile.by_spacing[s] &= spacing <= longest  # 5.3.2.3


@clause
def _pick(condition: bool, chosen: _Number, otherwise: _Number) -> _Number:
    """A choice whose operands are both read first, so that it compiles to a blend."""
    return chosen if condition else otherwise


class Actions(NamedTuple):
    """A station's actions under one demand. Plain numbers, which a loop over lanes can hold in registers."""

    compression: float
    tension: float
    Mx: float
    My_toes: float
    My_web: float
    Vy: float
    Vx: float


@clause
def actions_at(station: Record, demand: Record) -> Actions:
    compression = station.compression if demand.compression > 0.0 else 0.0
    tension = station.tension if demand.tension > 0.0 else 0.0
    return Actions(compression, tension, station.Mx, station.My_toes, station.My_web, station.Vy, station.Vx)


class SectionRatios(NamedTuple):
    """Each action over its section capacity."""

    n: float
    mx: float
    my: float
    vy: float
    vx: float


@clause
def _minor_ratio(tile: Record, s: int, My_toes: float, My_web: float) -> float:
    return float(max(My_toes * tile.per_Msy_toes[s], My_web * tile.per_Msy_web[s]))


@clause
def section_ratios(tile: Record, s: int, at: Actions) -> SectionRatios:
    return SectionRatios(
        at.compression * tile.per_Ns[s] + at.tension * tile.per_Nt[s],
        at.Mx * tile.delta_x[s] * tile.per_Msx[s],
        tile.delta_y[s] * _minor_ratio(tile, s, at.My_toes, at.My_web),
        at.Vy * tile.per_Vvy[s],
        at.Vx * tile.per_Vvx[s],
    )


@clause
def _absorb(tile: Record, s: int, index: int, ratio: float, broken: int) -> None:
    """Fold a demand's ratio and broken rules into a lane's worst."""
    tile.worst_demand[s] = _pick(ratio > tile.worst[s], index, tile.worst_demand[s])
    tile.worst[s] = max(tile.worst[s], ratio)
    tile.rules_demand[s] = _pick((broken != 0) & (tile.rules_demand[s] < 0), index, tile.rules_demand[s])
    tile.rules[s] |= broken


@clause
def _conclude(tile: Record, index: int, demand: Record, envelope: Record) -> None:
    """The member's interactions (8.4), the checks of single actions, and a bound on all other checks."""
    Mx, My_toes, My_web = demand.Mx, demand.My_toes, demand.My_web
    beta_x, beta_y = demand.beta[MAJOR], demand.beta[MINOR]
    compressed, in_tension = demand.compression > 0.0, demand.tension > 0.0
    major_only, biaxial = My_toes + My_web == 0.0, Mx > 0.0 and My_toes + My_web > 0.0
    peak = actions_at(envelope, demand)
    for s in range(LANES):
        n, n_cx, n_cy = (
            tile.n[s],
            tile.ratio[t.MEMBER_COMPRESSION_X, s],
            tile.ratio[t.MEMBER_COMPRESSION_Y, s],
        )
        alternative, reduced_x, reduced_y = tile.alternative[s] != 0, tile.reduced_x[s], tile.reduced_y[s]
        restrained = (tile.by_capacity[s] | tile.by_spacing[s]) != 0
        compared = _pick(restrained & major_only, _pick(tile.open_section[s] != 0, n, n_cx), n_cy)
        slight = _pick(in_tension, n, compared) <= combined.SIGNIFICANT_AXIAL  # 8.1.4
        waived = (slight & (not biaxial)) | (tile.exhausted[s] != 0)

        mix = _pick(in_tension, reduced_x, combined.in_plane(n_cx, beta_x, reduced_x, alternative))
        miy = _pick(in_tension, reduced_y, combined.in_plane(n_cy, beta_y, reduced_y, alternative))
        about_x = Mx * tile.delta_x[s] * tile.per_Msx[s] / mix
        about_y = tile.delta_y[s] * _minor_ratio(tile, s, My_toes, My_web) / miy
        lateral = _pick(restrained, 0.0, tile.lateral[s])
        out_of_plane = _pick(restrained | waived, 0.0, tile.out_of_plane[s])
        both = combined.biaxial_member(max(about_x, out_of_plane), about_y)
        both = _pick(biaxial & (not waived), both, 0.0)
        uniaxial = max(about_x, about_y)
        about_x = _pick(compressed & (not waived), about_x, 0.0)
        about_y = _pick(compressed & (not waived), about_y, 0.0)
        out_of_plane = _pick(compressed | in_tension, out_of_plane, 0.0)

        at = section_ratios(tile, s, peak)
        tile.ratio[t.SECTION_COMPRESSION, s] = _pick(in_tension, 0.0, at.n)
        tile.ratio[t.TENSION, s] = _pick(in_tension, at.n, 0.0)
        tile.ratio[t.SECTION_MOMENT_X, s], tile.ratio[t.SECTION_MOMENT_Y, s] = at.mx, at.my
        tile.ratio[t.SHEAR_Y, s], tile.ratio[t.SHEAR_X, s] = at.vy, at.vx
        tile.ratio[t.MEMBER_MOMENT, s], tile.ratio[t.OUT_OF_PLANE, s] = lateral, out_of_plane
        tile.ratio[t.IN_PLANE_X, s], tile.ratio[t.IN_PLANE_Y, s] = about_x, about_y
        tile.ratio[t.BIAXIAL_MEMBER, s] = both
        tile.waived[s] = waived
        single = max(at.n, at.mx, at.my, at.vy, at.vx, n_cx, n_cy)
        ratio = max(max(single, lateral), max(out_of_plane, about_x, about_y), both)
        linear = combined.biaxial_section_general(at.n, at.mx, at.my)
        # max drops a NaN, and a sum keeps it.
        total = (linear + at.vy + at.vx) + (n_cx + n_cy + tile.lateral[s]) + (out_of_plane + uniaxial + both)
        _absorb(tile, s, index, ratio, tile.case_rules[s] | (0 if total < math.inf else t.NOT_A_NUMBER))

        # No station's actions exceed the envelope's, and Mi never exceeds Mr. While both ratios are
        # within 1, 8.3.4.2 cannot exceed 8.4.5 either, whose exponent is no greater.
        linear = _pick(biaxial & (not (alternative & (uniaxial <= 1.0))), linear, 0.0)
        circular = tile.round_section[s] != 0
        shear = _pick(circular, at.vy + at.vx, max(at.vy, at.vx))
        moment = _pick(circular, at.mx + at.my, max(at.mx, at.my))
        shear *= _pick(moment > SHEAR_MOMENT_THRESHOLD, 1.0 / LEAST_SHEAR_FACTOR, 1.0)
        tile.bound.ratio[s] = max(_pick(waived, 0.0, max(uniaxial, linear)), shear)


@routine
def check_member(
    tile: Record, index: int, demand: Record, segments: Records, envelope: Record, given_Le: float
) -> None:
    """Every check but those that go station by station."""
    keep_apart()
    _amplify(tile, demand)
    for segment in range(demand.first_segment, demand.end_segment):
        _check_segment(tile, demand, segments[segment], given_Le)
    _conclude(tile, index, demand, envelope)


@clause
def _raise(tile: Record, check: int, s: int, ratio: float, x: float, index: int) -> None:
    """Fold one check at one station into the demand's worst for that check, and the lane's worst of all."""
    tile.place[check, s] = _pick(ratio > tile.ratio[check, s], x, tile.place[check, s])
    tile.ratio[check, s] = max(tile.ratio[check, s], ratio)
    governs = ratio > tile.worst[s]
    tile.station_check[s] = _pick(governs, check, tile.station_check[s])
    tile.station_x[s] = _pick(governs, x, tile.station_x[s])
    _absorb(tile, s, index, ratio, 0)


@routine
def check_stations(tile: Record, index: int, demand: Record, stations: Records) -> None:
    """Shear with moment (5.12) and section interactions (8.3). Follows `check_member` for the demand."""
    for check in range(t.FIRST_STATION_CHECK, t.DEFLECTION_X):
        for s in range(LANES):
            tile.ratio[check, s] = 0.0
    biaxial = demand.Mx > 0.0 and demand.My_toes + demand.My_web > 0.0
    for station in range(demand.envelope + 1, demand.end_station):
        actions, x = actions_at(stations[station], demand), stations[station].x
        for s in range(LANES):
            at, alternative, applies = (
                section_ratios(tile, s, actions),
                tile.alternative[s] != 0,
                tile.waived[s] == 0,
            )
            about_x = at.mx / combined.reduced_major(at.n, alternative)
            about_y = at.my / combined.reduced_minor(at.n, alternative, tile.i_section[s] != 0)
            linear = combined.biaxial_section_general(at.n, at.mx, at.my)
            better = combined.biaxial_section_alternative(about_x, about_y, combined.biaxial_exponent(at.n))
            shear_y, shear_x = at.vy / shear_moment_factor(at.mx), at.vx / shear_moment_factor(at.my)
            # A tube has no web to favour, so its shears and moments act as resultants.
            resultant = math.sqrt(at.vy * at.vy + at.vx * at.vx)
            resultant /= shear_moment_factor(math.sqrt(at.mx * at.mx + at.my * at.my))
            skew_tube = (tile.round_section[s] != 0) & (at.vy + at.mx > 0.0) & (at.vx + at.my > 0.0)
            both = _pick(alternative, min(linear, better), linear)
            _raise(tile, t.SHEAR_RESULTANT, s, _pick(skew_tube, resultant, 0.0), x, index)
            _raise(tile, t.SHEAR_MOMENT_Y, s, _pick(shear_y > at.vy, shear_y, 0.0), x, index)
            _raise(tile, t.SHEAR_MOMENT_X, s, _pick(shear_x > at.vx, shear_x, 0.0), x, index)
            _raise(tile, t.COMBINED_SECTION_X, s, _pick(applies & (at.n > 0.0), about_x, 0.0), x, index)
            _raise(tile, t.COMBINED_SECTION_Y, s, _pick(applies & (at.n > 0.0), about_y, 0.0), x, index)
            _raise(tile, t.BIAXIAL_SECTION, s, _pick(applies & biaxial, both, 0.0), x, index)
