"""The mechanism and base shear of a frame: C6.7, and Cs of C6.8.4."""

import math

from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.constants import NOMINALLY_DUCTILE
from steelsieve.kernels.c6.section12 import braced_frame_factor, system_category
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.working import LENGTH, RATIO, watched, worked

BEAM_SWAY, COLUMN_SWAY, COLUMN_AXIAL, BRACES, COLLECTOR, LINKS = range(6)
MECHANISMS = {
    BEAM_SWAY: ("Beam sidesway", "Eq. C6.31"),
    COLUMN_SWAY: ("Column sidesway", "Eq. C6.34"),
    COLUMN_AXIAL: ("Axial force in the outer columns", "Eq. C6.35"),
    BRACES: ("Soft storey of braces", "Eq. C6.36"),
    COLLECTOR: ("Collector beam in compression", "C6.7.3"),
    LINKS: ("Links yield", "C6.5.6"),
}
BEAM_SWAY_INDEX, COLUMN_SWAY_INDEX = 0.85, 1.0  # C6.7.2.1, step 3
_UNIT_SHEAR = 1e3
WHOLE_FRAME = 0  # in place of a storey's number


@watched
def begin(number: int) -> int:
    """Tells a calculation sheet which storey the next steps are of."""
    return number


@watched
def limit_shear(s: Record, mechanism: int, base_shear: float) -> None:
    """Keep the least base shear that a storey allows. One that is not a number is none."""
    base_shear = base_shear if base_shear > 0.0 else 0.0
    if base_shear < s.V_base:
        s.V_base, s.mechanism = base_shear, mechanism


@worked("Sway potential index", "Eq. C6.30", "S_i = ΣM_b / (ΣM_ca + ΣM_cb)", RATIO)
def sway_index(SigmaM_b: float, SigmaM_ca: float, SigmaM_cb: float) -> float:
    return SigmaM_b / (SigmaM_ca + SigmaM_cb)


@worked("Effective height", "Eq. C6.33", "h_eq = ΣmHΔ / ΣmΔ", LENGTH)
def effective_height(SigmamHDelta: float, SigmamDelta: float) -> float:
    return SigmamHDelta / SigmamDelta


@worked("Base shear in beam sidesway", "Eq. C6.31, C6.32", "V = (ΣM_r + ΣM_b) / h_eq")
def beam_sway_shear(SigmaM_r: float, SigmaM_b: float, h_eq: float) -> float:
    """In a regular frame, each storey's Vb Leq is the sum of its beams' end moments."""
    return (SigmaM_r + SigmaM_b) / h_eq


@worked("Storey shear in column sidesway", "Eq. C6.34", "V_i = (ΣM_bottom + ΣM_top) / h")
def column_sway_shear(SigmaM_bottom: float, SigmaM_top: float, h: float) -> float:
    return (SigmaM_bottom + SigmaM_top) / h


@worked("Base shear at that storey shear", "C6.7", "V = V_i / s_i")
def as_base_shear(V_i: float, s_i: float) -> float:
    return V_i / s_i


@worked("Base shear at the columns' axial limit", "Eq. C6.35", "V = V_1 * N_spare / N_eq")
def axial_limited_shear(V_1: float, N_spare: float, N_eq: float) -> float:
    """Neq is the seismic force in an outer column at the base shear V1, and Nspare is Ncr less gravity."""
    return V_1 * N_spare / N_eq


@worked("Factor on the seismic demand", "C6.8.4", "C_s", RATIO)
def demand_factor(system: int, ductility: float, storeys: int, slenderness: float) -> float:
    category = system_category(ductility)
    if system == k.ROOF:
        return 1.0 if ductility <= NOMINALLY_DUCTILE else 1.35
    if category == 3 and storeys == 1:
        return 1.0
    return braced_frame_factor(category, storeys, math.inf if system == k.CBF_TENSION else slenderness)


@routine
def _share_out(storeys: Records) -> float:
    """Give each storey its share of the base shear, for forces in proportion to m Δ. Returns heq."""
    level = total = moment = 0.0
    for index in range(len(storeys)):
        s = storeys[index]
        level += s.height
        s.level, s.share = level, s.weight * (s.displacement if s.displacement > 0.0 else level)
        total, moment = total + s.share, moment + s.share * level
    above = 0.0
    for index in range(len(storeys) - 1, -1, -1):
        above += storeys[index].share
        storeys[index].share = above / total
    return effective_height(moment, total)


@clause
def _limit_by_columns(s: Record, base_shear: float, seismic_axial: float) -> None:
    if s.column_reserve < math.inf and seismic_axial > 0.0:
        limit_shear(s, COLUMN_AXIAL, axial_limited_shear(base_shear, s.column_reserve, seismic_axial))


@routine
def _moment_frame(storeys: Records, h_eq: float) -> None:
    """Both mechanisms are always found, and the weaker governs whatever the sway index."""
    hinges = 0.0
    for index in range(len(storeys)):
        s = storeys[index]
        begin(s.number)
        above = storeys[index + 1].M_columns if index + 1 < len(storeys) else 0.0
        s.sway_index = sway_index(s.M_beams, above, s.M_columns)
        hinges += min(s.M_beams, above + s.M_columns)
    begin(WHOLE_FRAME)
    V = beam_sway_shear(storeys[0].M_feet, hinges, h_eq)
    seismic_axial = 0.0
    for index in range(len(storeys) - 1, -1, -1):
        s = storeys[index]
        begin(s.number)
        limit_shear(s, BEAM_SWAY, V)
        s.V_storey = column_sway_shear(s.M_columns if index else s.M_bases, s.M_columns, s.height)
        limit_shear(s, COLUMN_SWAY, as_base_shear(s.V_storey, s.share))
        seismic_axial += s.beam_shear
        _limit_by_columns(s, V, seismic_axial)


@routine
def _braced_frame(storeys: Records) -> None:
    slenderness = seismic_axial = 0.0  # the second for a unit base shear
    for index in range(len(storeys)):
        slenderness = max(slenderness, storeys[index].slenderness)
    for index in range(len(storeys) - 1, -1, -1):
        s = storeys[index]
        begin(s.number)
        s.V_storey = s.V_members
        limit_shear(s, LINKS if s.system == k.EBF else BRACES, as_base_shear(s.V_storey, s.share))
        if s.collector < math.inf:
            limit_shear(s, COLLECTOR, as_base_shear(s.bays * s.collector, s.share))
        seismic_axial += s.share * s.height / (s.bays * s.bay)
        _limit_by_columns(s, _UNIT_SHEAR, _UNIT_SHEAR * seismic_axial)
        if s.system != k.EBF and s.ductility > 0.0:
            s.Cs = demand_factor(s.system, s.ductility, len(storeys), slenderness)


@routine
def assess_frame(storeys: Records) -> None:
    """V is the shear that a storey can take. V_base is the frame's, and the same in every storey."""
    begin(WHOLE_FRAME)
    h_eq = _share_out(storeys)
    for index in range(len(storeys)):
        storeys[index].V_base = math.inf
    if storeys[0].system == k.MRF:
        _moment_frame(storeys, h_eq)
    else:
        _braced_frame(storeys)
    least = math.inf
    for index in range(len(storeys)):
        s = storeys[index]
        s.V, least = s.V_base * s.share, min(least, s.V_base)
    for index in range(len(storeys)):
        storeys[index].V_base = least


@kernel
def assess_frames(storeys: Records) -> None:
    first = 0
    while first < len(storeys):
        assess_frame(storeys[first : first + storeys[first].count])
        first += storeys[first].count
