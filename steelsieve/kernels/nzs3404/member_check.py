"""One demand against one tile of sections. Each loop over lanes is free of branches that differ by lane."""

import math

from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.nzs3404 import bending, combined
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.amplification import buckling_flexibility
from steelsieve.kernels.nzs3404.axial_effects import amplified, member_actions
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.lanes import absorb, absorb_rules
from steelsieve.kernels.nzs3404.section_check import actions_at, minor_ratio, section_ratios
from steelsieve.kernels.nzs3404.shear import LEAST_SHEAR_FACTOR, SHEAR_MOMENT_THRESHOLD
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.verdicts import LANES, NOT_A_NUMBER, OUT_OF_SCOPE, TOO_DEEP, TOO_WIDE, pick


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
        tile.rules[s] = (
            (TOO_DEEP if tile.d[s] > max_depth else 0)
            | (TOO_WIDE if tile.b[s] > max_width else 0)
            | (OUT_OF_SCOPE if tile.out_of_scope[s] else 0)
        )
        tile.worst[s] = max(tile.ratio[t.DEFLECTION_X, s], tile.ratio[t.DEFLECTION_Y, s])
        tile.worst_demand[s] = tile.rules_demand[s] = t.DEFLECTION
    tile.geometry[0] = math.nan


@clause
def _amplify(tile: Record, demand: Record) -> None:
    """Moment amplification and the reduced section capacities."""
    actions = member_actions(demand)
    for s in range(LANES):
        found = amplified(tile, s, actions)
        n, alternative = found.n, found.alternative
        tile.delta_x[s], tile.delta_y[s], tile.case_rules[s] = found.delta_x, found.delta_y, found.rules
        tile.n[s], tile.exhausted[s], tile.alternative[s] = n, found.exhausted, alternative
        tile.reduced_x[s] = combined.reduced_major(n, alternative)
        tile.reduced_y[s] = combined.reduced_minor(n, alternative, tile.i_section[s] != 0)
        tile.ratio[t.MEMBER_COMPRESSION_X, s] = found.n_cx
        tile.ratio[t.MEMBER_COMPRESSION_Y, s] = found.n_cy
        tile.lateral[s] = tile.out_of_plane[s] = 0.0
        tile.by_capacity[s] = tile.by_spacing[s] = 1


@routine
def _buckle(tile: Record, segment: Record, given_Le: float) -> None:
    L, partial_ends, kl = segment.end - segment.start, segment.partial_ends, segment.kl
    kr, Lz = segment.kr, segment.Lz
    for s in range(LANES):
        kt = bending.twist_factor(partial_ends, tile.d[s], L, tile.tf[s], tile.tw[s], tile.webs[s])
        Le = given_Le if given_Le > 0.0 else bending.effective_length(kt, kl, kr, L)
        Mo = bending.reference_moment(tile.Iy[s], tile.J[s], tile.Iw[s], Le, tile.beta_x[s])
        tile.alpha_s[s] = bending.slenderness_factor(tile.Msx[s], tile.alpha_st[s] * Mo)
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
def _worse(ratio: float, so_far: float) -> float:
    """A NaN in either is kept, where max keeps only its first argument's."""
    return pick(math.isnan(so_far), so_far, max(ratio, so_far))


@clause
def _check_segment(tile: Record, demand: Record, segment: Record, given_Le: float) -> None:
    """Lateral buckling (5.6) and out-of-plane capacity (8.4.4)."""
    if not _remember(tile, segment):
        _buckle(tile, segment, given_Le)
    M, x, alpha_m = segment.M, segment.x, segment.alpha_m
    beta_m, beta_spacing = segment.beta_m, segment.beta_spacing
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

        tile.place[t.MEMBER_MOMENT, s] = pick(lateral > tile.lateral[s], x, tile.place[t.MEMBER_MOMENT, s])
        tile.place[t.OUT_OF_PLANE, s] = pick(
            out_of_plane > tile.out_of_plane[s], x, tile.place[t.OUT_OF_PLANE, s]
        )
        tile.lateral[s] = _worse(lateral, tile.lateral[s])
        tile.out_of_plane[s] = _worse(out_of_plane, tile.out_of_plane[s])
        longest = bending.restraint_spacing_limit(
            tile.full_restraint_length[s], tile.full_restraint_gain[s], beta_spacing
        )
        tile.by_capacity[s] &= mb >= 1.0  # 5.3.2.1.1
        tile.by_spacing[s] &= spacing <= longest  # 5.3.2.3


@clause
def _conclude(tile: Record, index: int, demand: Record, envelope: Record) -> None:
    """The member's interactions (8.4), the checks of single actions, and a bound on all other checks."""
    Mx, My_toes, My_web = demand.Mx, demand.My_toes, demand.My_web
    beta_x, beta_y = demand.beta[MAJOR], demand.beta[MINOR]
    compressed, in_tension = demand.compression > 0.0, demand.tension > 0.0
    major_only, biaxial = My_toes + My_web == 0.0, Mx > 0.0 and My_toes + My_web > 0.0
    peak = actions_at(envelope, demand)
    # A piece with no station at a joint takes its neighbour's, whose My may be more than any in this bay.
    beyond_bay = math.inf if peak.My_toes > My_toes or peak.My_web > My_web else 0.0
    for s in range(LANES):
        n, n_cx = tile.n[s], tile.ratio[t.MEMBER_COMPRESSION_X, s]
        n_cy = tile.ratio[t.MEMBER_COMPRESSION_Y, s]
        alternative, reduced_x, reduced_y = tile.alternative[s] != 0, tile.reduced_x[s], tile.reduced_y[s]
        restrained = (tile.by_capacity[s] | tile.by_spacing[s]) != 0
        compared = pick(restrained & major_only, pick(tile.open_section[s] != 0, n, n_cx), n_cy)
        slight = pick(in_tension, n, compared) <= combined.SIGNIFICANT_AXIAL  # 8.1.4
        waived = (slight & (not biaxial)) | (tile.exhausted[s] != 0)

        mix = pick(in_tension, reduced_x, combined.in_plane(n_cx, beta_x, reduced_x, alternative))
        miy = pick(in_tension, reduced_y, combined.in_plane(n_cy, beta_y, reduced_y, alternative))
        about_x = Mx * tile.delta_x[s] * tile.per_Msx[s] / mix
        about_y = tile.delta_y[s] * minor_ratio(tile, s, My_toes, My_web) / miy
        lateral = pick(restrained, 0.0, tile.lateral[s])
        out_of_plane = pick(restrained | waived, 0.0, tile.out_of_plane[s])
        both = combined.biaxial_member(max(about_x, out_of_plane), about_y)
        both = pick(biaxial & (not waived), both, 0.0)
        uniaxial = max(about_x, about_y)
        about_x = pick(compressed & (not waived), about_x, 0.0)
        about_y = pick(compressed & (not waived), about_y, 0.0)
        out_of_plane = pick(compressed | in_tension, out_of_plane, 0.0)

        at = section_ratios(tile, s, peak)
        tile.ratio[t.SECTION_COMPRESSION, s] = pick(in_tension, 0.0, at.n)
        tile.ratio[t.TENSION, s] = pick(in_tension, at.n, 0.0)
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
        absorb(tile, s, index, ratio)
        absorb_rules(tile, s, index, tile.case_rules[s] | (0 if total < math.inf else NOT_A_NUMBER))

        # In the bay, no station's actions exceed the demand's, and Mi never exceeds Mr. While both ratios are
        # within 1, 8.3.4.2 cannot exceed 8.4.5 either, whose exponent is no greater.
        linear = pick(biaxial & (not (alternative & (uniaxial <= 1.0))), linear, 0.0)
        circular = tile.round_section[s] != 0
        shear = pick(circular, at.vy + at.vx, max(at.vy, at.vx))
        moment = pick(circular, at.mx + at.my, max(at.mx, at.my))
        shear *= pick(moment > SHEAR_MOMENT_THRESHOLD, 1.0 / LEAST_SHEAR_FACTOR, 1.0)
        could_tie = pick(tile.worst_demand[s] >= t.AT_STATION, 1.0 + 1e-12, 1.0)
        tile.at_stations[s] = could_tie * max(pick(waived, 0.0, max(uniaxial, linear)), shear, beyond_bay)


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
