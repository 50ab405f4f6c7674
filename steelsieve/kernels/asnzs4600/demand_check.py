"""One ultimate demand against one tile. Each loop over lanes is free of branches that differ by lane."""

import math

from steelsieve.kernels.asnzs4600 import global_buckling as buckling
from steelsieve.kernels.asnzs4600 import shear, strength
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.member import direct_moment, lateral_moment
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.jit import Record, Records, clause, routine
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


@routine
def buckle_segment(tile: Record, segment: Record) -> None:
    """Leave each lane's Mo."""
    top, ley, lez, share = segment.sense == TOP, segment.ley, segment.lez, segment.lap_share
    Cb, per_CTF, table_Cb, height = segment.Cb, segment.per_CTF, segment.table_Cb, segment.height_coefficient
    for s in range(LANES):
        symmetric = tile.monosymmetric[s] == 0
        tabled = symmetric & (table_Cb > 0.0)
        offset = 0.5 * pick(top, tile.beta[TOP, s], tile.beta[BOTTOM, s])
        tile.Mo[s] = buckling.elastic_moment(
            share * pick(tabled, table_Cb, pick(symmetric, Cb, min(Cb, per_CTF))),
            buckling.flexural_flexibility(tile.I_lateral[s], ley),
            buckling.twist_stiffness(tile.J[s], tile.Iw[s], lez),
            offset - pick(tabled, 0.0, height * tile.load_height[s]),
        )


@routine
def check_segment(tile: Record, segment: Record, sections: Records, widths: Widths | None) -> None:
    buckle_segment(tile, segment)
    top, M, x, R = segment.sense == TOP, segment.M, segment.x, segment.R
    if widths is None:
        for s in range(LANES):
            reserve = pick(top, tile.local_reserve[TOP, s], tile.local_reserve[BOTTOM, s])
            Mb = direct_moment(
                pick(top, tile.My[TOP, s], tile.My[BOTTOM, s]),
                pick(top, tile.Mp[TOP, s], tile.Mp[BOTTOM, s]),
                pick(top, tile.Mol[TOP, s], tile.Mol[BOTTOM, s]),
                reserve,
                tile.Mo[s],
            )
            tile.Mb[s] = min(Mb, pick(top, tile.Mynet[TOP, s], tile.Mynet[BOTTOM, s]) + reserve)
    else:
        for s in range(len(sections)):
            tile.Mb[s] = lateral_moment(sections[s], segment.sense, tile.Mo[s], widths)
    action = 1 << segment.sense
    for s in range(LANES):
        bare, sheeted = (
            tile.phi_b[s] * tile.Mb[s],
            R * pick(top, tile.R_moment[TOP, s], tile.R_moment[BOTTOM, s]),
        )
        ratio = M * tile.xx[s] * tile.lag[s] / max(bare, sheeted)
        ratio = pick((tile.circular[s] != 0) | (tile.lacks[s] & action != 0), 0.0, ratio)
        tile.traits[s] |= (t.R_USED if sheeted > bare else 0) | (t.R_REFUSED if not sheeted > 0.0 else 0)
        tile.lateral_x[s] = pick(ratio > tile.lateral[s], x, tile.lateral_x[s])
        tile.lateral[s] = pick(
            ratio <= tile.lateral[s], tile.lateral[s], ratio + 0.0 * tile.lateral[s]
        )  # keeps NaN


@clause
def _worse(tile_values: Records, s: int, first: int, one: float, other: float) -> float:
    """The greater ratio of the two senses about one axis."""
    return float(max(one * tile_values[first, s], other * tile_values[first + 1, s]))


@routine
def check_actions(tile: Record, index: int, demand: Record, second_order: bool) -> None:
    """Each action alone, and the interactions of 3.5, 7.2.4 and 7.2.5. Follows the demand's segments."""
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
    for s in range(LANES):
        scale_x, scale_y = tile.xx[s] * tile.lag[s], tile.yy[s]
        section_x = scale_x * _worse(tile.per_Ms, s, TOP, top, bottom)
        distortional_x = scale_x * _worse(tile.per_Mbd, s, TOP, top, bottom)
        section_y = scale_y * _worse(tile.per_Ms, s, TOES, toes, web)
        distortional_y = scale_y * _worse(tile.per_Mbd, s, TOES, toes, web)
        lateral_x, lateral_y = tile.lateral[s], scale_y * _worse(tile.per_Mb, s, TOES, toes, web)
        mx, my = max(section_x, distortional_x, lateral_x), max(section_y, distortional_y, lateral_y)
        warping = torque * tile.per_torque[s]
        weakest_y = max(_worse(tile.per_Mb, s, TOES, 1.0, 1.0), _worse(tile.per_Ms, s, TOES, 1.0, 1.0))
        weakest_y = max(weakest_y, _worse(tile.per_Mbd, s, TOES, 1.0, 1.0))
        more_x = tile.xy[s] * My * tile.per_cross[s] + N * tile.shift_x[s] + warping
        more_y = tile.yx[s] * Mx * weakest_y + N * tile.shift_y[s]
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
        vy, vx, twist_shear = Vy * tile.per_Vvy[s], Vx * tile.per_Vvx[s], torque * tile.per_torque_shear[s]
        vy = pick(tile.circular[s] != 0, math.sqrt(vy * vy + vx * vx), vy)

        settle(tile, t.TENSION, s, stretch, index)
        settle(tile, t.COMPRESSION, s, overall, index)
        settle(tile, t.DISTORTIONAL_COMPRESSION, s, distortional, index)
        settle(tile, t.SECTION_MOMENT_X, s, section_x, index)
        settle(tile, t.DISTORTIONAL_X, s, distortional_x, index)
        tile.worst_x[s] = pick(lateral_x > tile.worst[s], tile.lateral_x[s], tile.worst_x[s])
        settle(tile, t.LATERAL_X, s, lateral_x, index)
        settle(tile, t.SECTION_MOMENT_Y, s, section_y, index)
        settle(tile, t.DISTORTIONAL_Y, s, distortional_y, index)
        settle(tile, t.LATERAL_Y, s, lateral_y, index)
        settle(tile, t.SHEAR_Y, s, vy, index)
        settle(tile, t.SHEAR_X, s, vx, index)
        settle(tile, t.TORSION, s, pick(warping > 0.0, mx + warping, 0.0), index)
        settle(tile, t.TORSION_SHEAR, s, pick(torque > 0.0, twist_shear + max(vy, vx), 0.0), index)
        settle(
            tile, t.BIAXIAL, s, pick(two_ways, max(bending - least_tension * tile.per_Nt[s], 0.0), 0.0), index
        )
        settle(tile, t.COMBINED_MEMBER, s, pick(beam_column, n + pick(plain, bending, amplified), 0.0), index)
        settle(
            tile,
            t.COMBINED_SECTION,
            s,
            pick(beam_column & (not plain), N * tile.per_Ns[s] + bending, 0.0),
            index,
        )
        settle(tile, t.TENSION_BENDING, s, pick((stretch > 0.0) & (yielding > stretch), yielding, 0.0), index)
        tile.place[t.LATERAL_X, s] = tile.lateral_x[s]
        # max drops a NaN, and a sum keeps it.
        total = (bending + lateral_x + lateral_y) + (overall + yielding + vy + vx + twist_shear)
        broken = (0 if total < math.inf else NOT_A_NUMBER) | (t.NO_RULE if tile.lacks[s] & acts else 0)
        break_rules(tile, s, broken, index)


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
    return pick(tile.circular[s] != 0, about_x + about_y, about_x), about_y


@routine
def could_govern(tile: Record, demand: Record) -> bool:
    """Whether bending with shear could beat any lane's worst, were their peaks at one station."""
    moments = (demand.M[TOP], demand.M[BOTTOM], demand.M[TOES], demand.M[WEB])
    Vy, Vx, could = demand.V[MAJOR], demand.V[MINOR], False
    for s in range(LANES):
        about_x, about_y = _with_shear(tile, s, moments, Vy, Vx)
        could |= max(about_x, about_y) > tile.worst[s]
    return could


@routine
def check_stations(tile: Record, index: int, stations: Records) -> None:
    """Bending with shear, 3.3.5 and 7.2.3.5."""
    for station in stations:
        moments = (station.M[TOP], station.M[BOTTOM], station.M[TOES], station.M[WEB])
        Vy, Vx, x = station.V[MAJOR], station.V[MINOR], station.x
        for s in range(LANES):
            about_x, about_y = _with_shear(tile, s, moments, Vy, Vx)
            settle_at(tile, t.SHEAR_MOMENT_Y, s, about_x, x, index)
            settle_at(tile, t.SHEAR_MOMENT_X, s, about_y, x, index)
