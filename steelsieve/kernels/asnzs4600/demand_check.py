"""One ultimate demand against one tile. Each loop over lanes is free of branches that differ by lane."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600 import global_buckling as buckling
from steelsieve.kernels.asnzs4600 import shear, strength
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.member import direct_moment, lateral_moment
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOES, TOP, WEB
from steelsieve.kernels.verdicts import LANES, NOT_A_NUMBER, pick


@clause
def settle(tile: Record, check: int, s: int, ratio: float, index: int) -> None:
    """Record a check's ratio under demand `index`, and fold it into the lane's worst."""
    tile.ratio[check, s], governs = ratio, ratio > tile.worst[s]
    tile.worst_check[s] = pick(governs, check, tile.worst_check[s])
    tile.worst_demand[s] = pick(governs, index, tile.worst_demand[s])
    tile.worst[s] = max(tile.worst[s], ratio)


@clause
def settle_at(tile: Record, check: int, s: int, ratio: float, x: float, index: int) -> None:
    """The same for one of several places."""
    tile.place[check, s] = pick(ratio > tile.ratio[check, s], x, tile.place[check, s])
    tile.worst_x[s] = pick(ratio > tile.worst[s], x, tile.worst_x[s])
    settle(tile, check, s, max(tile.ratio[check, s], ratio), index)


@clause
def break_rules(tile: Record, s: int, broken: int, index: int) -> None:
    tile.rules_demand[s] = pick((broken != 0) & (tile.rules_demand[s] < 0), index, tile.rules_demand[s])
    tile.rules[s] |= broken


class _Segment(NamedTuple):
    """A segment as plain numbers, which a loop over lanes needs if it is to vectorise."""

    top: bool
    M: float
    x: float
    R: float
    ley: float
    lez: float
    lap_share: float
    Cb: float
    per_CTF: float
    table_Cb: float
    height: float
    depth: float


@clause
def _read(segment: Record) -> _Segment:
    return _Segment(
        segment.sense == TOP,
        segment.M,
        segment.x,
        segment.R,
        segment.ley,
        segment.lez,
        segment.lap_share,
        segment.Cb,
        segment.per_CTF,
        segment.table_Cb,
        segment.height_coefficient,
        segment.depth_coefficient,
    )


@clause
def _elastic_moment(tile: Record, s: int, at: _Segment) -> float:
    symmetric = tile.monosymmetric[s] == 0
    tabled = symmetric & (at.table_Cb > 0.0)
    offset = 0.5 * pick(at.top, tile.beta[TOP, s], tile.beta[BOTTOM, s])
    return buckling.elastic_moment(
        at.lap_share * pick(tabled, at.table_Cb, pick(symmetric, at.Cb, min(at.Cb, at.per_CTF))),
        buckling.flexural_flexibility(tile.I_lateral[s], at.ley),
        buckling.twist_stiffness(tile.J[s], tile.Iw[s], at.lez),
        offset - pick(tabled, 0.0, at.height * tile.load_height[s] + at.depth * tile.load_depth[s]),
    )


@routine
def buckle_segment(tile: Record, segment: Record) -> None:
    """Leave each lane's Mo."""
    keep_apart()
    at = _read(segment)
    for s in range(LANES):
        tile.Mo[s] = _elastic_moment(tile, s, at)


@routine
def check_segment(tile: Record, segment: Record, sections: Records, widths: Widths | None) -> None:
    keep_apart()
    at, action = _read(segment), 1 << segment.sense
    if widths is not None:
        for s in range(len(sections)):
            tile.Mo[s] = _elastic_moment(tile, s, at)
            tile.Mb[s] = lateral_moment(sections[s], segment.sense, tile.Mo[s], widths)
    for s in range(LANES):
        if widths is None:
            Mo = tile.Mo[s] = _elastic_moment(tile, s, at)
            reserve = pick(at.top, tile.local_reserve[TOP, s], tile.local_reserve[BOTTOM, s])
            Mb = direct_moment(
                pick(at.top, tile.My[TOP, s], tile.My[BOTTOM, s]),
                pick(at.top, tile.Mp[TOP, s], tile.Mp[BOTTOM, s]),
                pick(at.top, tile.Mol[TOP, s], tile.Mol[BOTTOM, s]),
                reserve,
                Mo,
            )
            tile.Mb[s] = min(Mb, pick(at.top, tile.Mynet[TOP, s], tile.Mynet[BOTTOM, s]) + reserve)
        bare = tile.phi_b[s] * tile.Mb[s]
        sheeted = at.R * pick(at.top, tile.R_moment[TOP, s], tile.R_moment[BOTTOM, s])
        ratio = at.M * tile.xx[s] * tile.lag[s] / max(bare, sheeted)
        ratio = pick((tile.circular[s] != 0) | (tile.lacks[s] & action != 0), 0.0, ratio)
        tile.traits[s] |= (t.R_USED if sheeted > bare else 0) | (t.R_REFUSED if not sheeted > 0.0 else 0)
        before = tile.lateral[s]
        tile.lateral_x[s] = pick(ratio > before, at.x, tile.lateral_x[s])
        tile.lateral[s] = pick((ratio <= before) | (before != before), before, ratio)  # keeps NaN


@clause
def _worse(tile_values: Records, s: int, first: int, one: float, other: float) -> float:
    """The greater ratio of the two senses about one axis."""
    return float(max(one * tile_values[first, s], other * tile_values[first + 1, s]))


@routine
def check_actions(tile: Record, index: int, demand: Record, second_order: bool) -> None:
    """Each action alone, and the interactions of 3.5, 7.2.4 and 7.2.5. Follows the demand's segments."""
    keep_apart()
    N, tension, least_tension, torque = (
        demand.compression,
        demand.tension,
        demand.least_tension,
        demand.torsion,
    )
    top, bottom, toes, web = demand.M[TOP], demand.M[BOTTOM], demand.M[TOES], demand.M[WEB]
    Mx, My, Vy, Vx, acts = max(top, bottom), max(toes, web), demand.V[MAJOR], demand.V[MINOR], demand.acts
    # The moments have δs in them already, and Cm / αn takes its place.
    Cmx, Cmy = demand.Cm[MAJOR] / demand.delta_s[MAJOR], demand.Cm[MINOR] / demand.delta_s[MINOR]
    least_x, least_y = demand.least_factor[MAJOR], demand.least_factor[MINOR]
    steady, resultant, governs = min(demand.steady_torsion, torque), math.sqrt(Vy * Vy + Vx * Vx), 0
    for s in range(LANES):
        scale_x, scale_y = tile.xx[s] * tile.lag[s], tile.yy[s]
        section_x = scale_x * _worse(tile.per_Ms, s, TOP, top, bottom)
        distortional_x = scale_x * _worse(tile.per_Mbd, s, TOP, top, bottom)
        section_y = scale_y * _worse(tile.per_Ms, s, TOES, toes, web)
        distortional_y = scale_y * _worse(tile.per_Mbd, s, TOES, toes, web)
        lateral_x, lateral_y = tile.lateral[s], scale_y * _worse(tile.per_Mb, s, TOES, toes, web)
        mx, my = max(section_x, distortional_x, lateral_x), max(section_y, distortional_y, lateral_y)
        warping = torque * tile.per_torque[s]
        more_x = tile.xy[s] * My * tile.per_cross[s] + N * tile.shift_x[s] + warping
        more_y = tile.yx[s] * Mx * tile.per_weakest_y[s] + N * tile.shift_y[s]
        bending = mx + more_x + my + more_y

        overall, distortional = N * tile.per_Nc[s], N * tile.per_Ncd[s]
        n = max(overall, distortional, N * tile.per_Ns[s])
        alpha_x = strength.amplification_divisor(N * tile.per_Nex[s])
        alpha_y = strength.amplification_divisor(N * tile.per_Ney[s])
        amplified = strength.amplified_ratio(mx, more_x, Cmx, alpha_x, least_x)
        amplified += strength.amplified_ratio(my, more_y, Cmy, alpha_y, least_y)
        # At or past Nc the member has failed, and αn means nothing.
        plain = second_order | (n <= strength.LIGHT_AXIAL) | (n >= 1.0)
        beam_column = (N > 0.0) & (bending > 0.0)
        two_ways = ((mx + more_x > 0.0) & (my + more_y > 0.0)) & (N == 0.0)

        stretch = tension * tile.per_Nt[s]
        yielding = stretch + warping + scale_x * _worse(tile.per_Mt, s, TOP, top, bottom)
        yielding += scale_y * _worse(tile.per_Mt, s, TOES, toes, web)
        yielding += tile.xy[s] * _worse(tile.per_Mt, s, TOP, My, My) + tile.yx[s] * _worse(
            tile.per_Mt, s, TOES, Mx, Mx
        )
        vy, vx, circular = Vy * tile.per_Vvy[s], Vx * tile.per_Vvx[s], tile.circular[s] != 0
        vy = pick(circular, resultant * tile.per_Vvy[s], vy)
        twist_shear = torque * tile.per_torque_shear[s] + steady * tile.per_steady_torque[s]
        # A tube's torsion is shear at the very fibre that bending and axial force stress most.
        normal = bending + max(n, stretch)
        in_tube = pick(twist_shear * normal > 0.0, normal * normal + twist_shear * twist_shear, 0.0)

        torsion = pick(circular, in_tube, pick(warping > 0.0, mx + warping, 0.0))
        torsion_shear = pick(torque > 0.0, twist_shear + max(vy, vx), 0.0)
        biaxial = pick(two_ways, max(bending - least_tension * tile.per_Nt[s], 0.0), 0.0)
        in_member = pick(beam_column, n + pick(plain, bending, amplified), 0.0)
        in_section = pick(beam_column & (not plain), N * tile.per_Ns[s] + bending, 0.0)
        with_tension = pick((stretch > 0.0) & (yielding > stretch), yielding, 0.0)

        tile.ratio[t.TENSION, s], tile.ratio[t.TENSION_BENDING, s] = stretch, with_tension
        tile.ratio[t.COMPRESSION, s], tile.ratio[t.DISTORTIONAL_COMPRESSION, s] = overall, distortional
        tile.ratio[t.SECTION_MOMENT_X, s], tile.ratio[t.SECTION_MOMENT_Y, s] = section_x, section_y
        tile.ratio[t.DISTORTIONAL_X, s], tile.ratio[t.DISTORTIONAL_Y, s] = distortional_x, distortional_y
        tile.ratio[t.LATERAL_X, s], tile.ratio[t.LATERAL_Y, s] = lateral_x, lateral_y
        tile.ratio[t.SHEAR_Y, s], tile.ratio[t.SHEAR_X, s] = vy, vx
        tile.ratio[t.TORSION, s], tile.ratio[t.TORSION_SHEAR, s] = torsion, torsion_shear
        tile.ratio[t.COMBINED_MEMBER, s], tile.ratio[t.COMBINED_SECTION, s] = in_member, in_section
        tile.ratio[t.BIAXIAL, s] = biaxial
        # n, mx and my are the greatest of the ratios that are left out here.
        alone = max(max(stretch, n), max(mx, my), max(vy, vx))
        combined = max(max(torsion, torsion_shear), max(biaxial, with_tension), max(in_member, in_section))
        governs += max(alone, combined) > tile.worst[s]
        about_x, about_y = _with_shear(tile, s, (top, bottom, toes, web), Vy, Vx)
        tile.station_bound[s] = max(about_x, about_y)
        tile.place[t.LATERAL_X, s] = tile.lateral_x[s]
        # max drops a NaN, and a sum keeps it.
        total = (bending + lateral_x + lateral_y) + (overall + yielding + vy + vx + twist_shear)
        broken = (0 if total < math.inf else NOT_A_NUMBER) | (t.NO_RULE if tile.lacks[s] & acts else 0)
        exhausted = beam_column & (n >= 1.0) & (not second_order)
        break_rules(tile, s, broken | (t.AXIAL_EXHAUSTED if exhausted else 0), index)
    if governs:
        _settle_actions(tile, index)


@routine
def _settle_actions(tile: Record, index: int) -> None:
    keep_apart()
    for check in range(t.SHEAR_MOMENT_Y):
        for s in range(LANES):
            ratio = tile.ratio[check, s]
            tile.worst_x[s] = pick(ratio > tile.worst[s], tile.lateral_x[s], tile.worst_x[s])
            settle(tile, check, s, ratio, index)


@clause
def _with_shear(
    tile: Record, s: int, moments: tuple[float, ...], Vy: float, Vx: float
) -> tuple[float, float]:
    mx = tile.lag[s] * _worse(tile.per_Mv, s, TOP, moments[TOP], moments[BOTTOM])
    my, vy, vx = (
        _worse(tile.per_Mv, s, TOES, moments[TOES], moments[WEB]),
        Vy * tile.per_Vvy[s],
        Vx * tile.per_Vvx[s],
    )
    about_x, about_y = shear.with_bending(mx, vy, tile.stiffened[s] != 0), shear.with_bending(my, vx, False)
    resultants = pick((mx + my > 0.0) & (vy + vx > 0.0), mx * mx + my * my + vy * vy + vx * vx, 0.0)
    return pick(tile.circular[s] != 0, resultants, about_x), about_y


@clause
def could_govern(tile: Record) -> bool:
    """Whether bending with shear could beat any lane's worst, were the last demand's peaks at one station."""
    could = False
    for s in range(LANES):
        could |= tile.station_bound[s] > tile.worst[s]
    return could


@routine
def check_stations(tile: Record, index: int, stations: Records) -> None:
    """Bending with shear, 3.3.5 and 7.2.3.5."""
    keep_apart()
    for station in stations:
        moments = (station.M[TOP], station.M[BOTTOM], station.M[TOES], station.M[WEB])
        Vy, Vx, x = station.V[MAJOR], station.V[MINOR], station.x
        for s in range(LANES):
            about_x, about_y = _with_shear(tile, s, moments, Vy, Vx)
            settle_at(tile, t.SHEAR_MOMENT_Y, s, about_x, x, index)
            settle_at(tile, t.SHEAR_MOMENT_X, s, about_y, x, index)
