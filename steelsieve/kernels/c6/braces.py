"""The backbones of a brace, in compression and in tension: C6.5.5."""

from steelsieve.kernels.c6.constants import ELASTIC, NOMINALLY_DUCTILE
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.working import LENGTH, RATIO, worked

STOCKY, SLENDER = 60.0, 120.0  # λn, Table C6.6


@worked("Shortening at buckling", "Table C6.6", "Δ_c = N_c * L / (E * A_g)", LENGTH)
def shortening(N_c: float, L: float, E: float, A_g: float) -> float:
    return N_c * L / (E * A_g)


@worked("Extension at yield", "Table C6.7", "Δ_t = N_t * L / (E * A_g)", LENGTH)
def extension(N_t: float, L: float, E: float, A_g: float) -> float:
    return N_t * L / (E * A_g)


@worked("Place between the table's rows", "Table C6.6", "s = min(max((λ_n - 60) / 60, 0), 1)", RATIO)
def place_in_table(lambda_n: float) -> float:
    return min(max((lambda_n - STOCKY) / (SLENDER - STOCKY), 0.0), 1.0)


@worked("Plastic shortening at full strength", "Table C6.6", "Δ_p = (1 - 0.5 * s) * Δ_c", LENGTH)
def plastic_shortening(s: float, Delta_c: float) -> float:
    return (1.0 - 0.5 * s) * Delta_c


@worked("Capacity for shortening", "Table C6.6", "Δ_cap = (k + s) * Δ_c", LENGTH)
def shortening_capacity(k: float, s: float, Delta_c: float) -> float:
    """Each slender row of the table is one Δc more than its stocky row, k."""
    return (k + s) * Delta_c


@worked("Capacity for extension", "Table C6.7", "Δ_cap = k * Δ_t", LENGTH)
def extension_capacity(k: float, Delta_t: float) -> float:
    return k * Delta_t


@worked("Residual strength factor, nominally ductile", "Eq. C6.7", "α_res = min(7.7 / λ_n^0.6, 1)", RATIO)
def nominally_ductile_residual(lambda_n: float) -> float:
    return float(min(7.7 / lambda_n**0.6, 1.0))


@worked("Residual strength factor, ductile", "Eq. C6.8", "α_res = min(42.15 / λ_n^1.1, 1)", RATIO)
def ductile_residual(lambda_n: float) -> float:
    return float(min(42.15 / lambda_n**1.1, 1.0))


@worked("Strength after buckling", "C6.5.5.1", "N_res = α_res * N_c")
def residual_strength(alpha_res: float, N_c: float) -> float:
    return alpha_res * N_c


@clause
def _stocky_multiple(m: Record) -> float:
    """k, or 0 where Table C6.6 has no row. A double angle buckles in the gusset's plane about x."""
    if m.form == r.ANGLE:
        return 9.0 if m.lambda_n >= SLENDER else 0.0
    if m.form == r.DOUBLE_ANGLE:
        return 8.0 if m.slenderness[MAJOR] > m.slenderness[MINOR] else 7.0
    return 8.0 if m.form <= r.TAPER_I else 7.0 if r.CHS <= m.form <= r.BOX else 0.0


@clause
def _tension_multiple(form: int) -> float:
    """Table C6.7. A flat or square bar counts as a rod; other shapes have no row, and so no ductility."""
    if form <= r.TAPER_I:
        return 11.0
    if form == r.ANGLE or form == r.DOUBLE_ANGLE:
        return 9.0 if form == r.ANGLE else 10.0
    return 8.0 if r.CHS <= form <= r.ROD else 1.0


@routine
def brace_backbones(m: Record) -> None:
    """Figures C6.10 and C6.11. The record's own curve is that in compression."""
    tough = not (m.iron or m.brittle or m.best_category == ELASTIC)
    m.pull_yield = m.pull_end = extension(m.Nt, m.length, m.E, m.Ag)
    if tough and not m.fractures:
        m.pull_end = extension_capacity(_tension_multiple(m.form), m.pull_yield)

    m.peak = m.at_yield = m.at_drop = m.at_end = m.residual = m.Nc_residual = 0.0
    if m.tension_only:
        return
    lambda_n = max(m.lambda_n, 1.0)
    nominal = m.ductility <= NOMINALLY_DUCTILE
    m.Nc_residual = residual_strength(
        nominally_ductile_residual(lambda_n) if nominal else ductile_residual(lambda_n), m.Nc
    )
    ends_hold = not m.end_capacity < m.Nc
    m.peak = m.Nc if ends_hold else m.end_capacity
    m.at_yield = m.at_drop = m.at_end = shortening(m.peak, m.length, m.E, m.Ag)
    multiple = _stocky_multiple(m)
    if tough and ends_hold and multiple > 0.0:
        place = place_in_table(m.lambda_n)
        m.at_drop = m.at_yield + plastic_shortening(place, m.at_yield)
        m.at_end = shortening_capacity(multiple, place, m.at_yield)
        m.residual = m.Nc_residual
