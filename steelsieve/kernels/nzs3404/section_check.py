"""The checks of one cross-section, under actions that occur together, against one tile of sections."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import combined
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.lanes import absorb
from steelsieve.kernels.nzs3404.shear import shear_moment_factor
from steelsieve.kernels.verdicts import LANES, pick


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
def minor_ratio(tile: Record, s: int, My_toes: float, My_web: float) -> float:
    return float(max(My_toes * tile.per_Msy_toes[s], My_web * tile.per_Msy_web[s]))


@clause
def section_ratios(tile: Record, s: int, at: Actions) -> SectionRatios:
    return SectionRatios(
        at.compression * tile.per_Ns[s] + at.tension * tile.per_Nt[s],
        at.Mx * tile.delta_x[s] * tile.per_Msx[s],
        tile.delta_y[s] * minor_ratio(tile, s, at.My_toes, at.My_web),
        at.Vy * tile.per_Vvy[s],
        at.Vx * tile.per_Vvx[s],
    )


@clause
def _raise(tile: Record, check: int, s: int, ratio: float, x: float, index: int) -> None:
    """Fold one check at one station into the demand's worst for that check, and the lane's worst of all."""
    tile.place[check, s] = pick(ratio > tile.ratio[check, s], x, tile.place[check, s])
    tile.ratio[check, s] = max(tile.ratio[check, s], ratio)
    governs = absorb(tile, s, index + t.AT_STATION, ratio)
    tile.worst_check[s] = pick(governs, check, tile.worst_check[s])
    tile.worst_x[s] = pick(governs, x, tile.worst_x[s])


@routine
def check_station(tile: Record, index: int, demand: Record, station: Record) -> None:
    """Shear with moment (5.12) and section interactions (8.3). Follows `check_member` for the demand."""
    biaxial = demand.Mx > 0.0 and demand.My_toes + demand.My_web > 0.0
    actions, x = actions_at(station, demand), station.x
    for s in range(LANES):
        at, alternative = section_ratios(tile, s, actions), tile.alternative[s] != 0
        applies = tile.waived[s] == 0
        about_x = at.mx / combined.reduced_major(at.n, alternative)
        about_y = at.my / combined.reduced_minor(at.n, alternative, tile.i_section[s] != 0)
        linear = combined.biaxial_section_general(at.n, at.mx, at.my)
        better = combined.biaxial_section_alternative(about_x, about_y, combined.biaxial_exponent(at.n))
        shear_y, shear_x = at.vy / shear_moment_factor(at.mx), at.vx / shear_moment_factor(at.my)
        # A tube has no web to favour, so its shears and moments act as resultants.
        resultant = math.sqrt(at.vy * at.vy + at.vx * at.vx)
        resultant /= shear_moment_factor(math.sqrt(at.mx * at.mx + at.my * at.my))
        skew_tube = (tile.round_section[s] != 0) & (at.vy + at.mx > 0.0) & (at.vx + at.my > 0.0)
        both = pick(alternative, min(linear, better), linear)
        _raise(tile, t.SHEAR_RESULTANT, s, pick(skew_tube, resultant, 0.0), x, index)
        _raise(tile, t.SHEAR_MOMENT_Y, s, pick(shear_y > at.vy, shear_y, 0.0), x, index)
        _raise(tile, t.SHEAR_MOMENT_X, s, pick(shear_x > at.vx, shear_x, 0.0), x, index)
        _raise(tile, t.COMBINED_SECTION_X, s, pick(applies & (at.n > 0.0), about_x, 0.0), x, index)
        _raise(tile, t.COMBINED_SECTION_Y, s, pick(applies & (at.n > 0.0), about_y, 0.0), x, index)
        _raise(tile, t.BIAXIAL_SECTION, s, pick(applies & biaxial, both, 0.0), x, index)


@routine
def check_stations(tile: Record, index: int, demand: Record, stations: Records) -> None:
    """The demand's worst of each check at a station, with none skipped."""
    for check in range(t.FIRST_STATION_CHECK, t.DEFLECTION_X):
        for s in range(LANES):
            tile.ratio[check, s] = 0.0
    for station in range(demand.envelope + 1, demand.end_station):
        check_station(tile, index, demand, stations[station])
