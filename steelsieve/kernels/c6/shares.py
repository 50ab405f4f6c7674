"""What each member gives to its storey's strength: C6.7.2.1 steps 2 and 3, and C6.7.3 steps 5 and 6."""

import math

from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.axial import elastic_buckling_load
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.detailed.holes import or_zero
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.working import LENGTH, MOMENT, worked


@worked("Moment at the joints' centres", "C6.7.2.1", "M_c = M * L_c / L", MOMENT)
def at_centres(M: float, L_c: float, L: float) -> float:
    return M * L_c / L


@worked("Shear of the brace", "Eq. C6.36", "V = N * L / L_b")
def brace_shear(N: float, L: float, L_b: float) -> float:
    """L is the brace's run, so L / Lb is cos θ."""
    return N * L / L_b


@worked("Sway", "Eq. C6.37", "Δ = sqrt((L_b + Δ_b)^2 - h^2) - L", LENGTH)
def sway(L_b: float, Delta_b: float, h: float, L: float) -> float:
    return math.sqrt((L_b + Delta_b) ** 2 - h * h) - L


@worked("Storey shear of the link", "C6.5.6", "V = V_link * L / h")
def link_shear(V_link: float, L: float, h: float) -> float:
    return V_link * L / h


@worked(
    "Compression that the collector can add",
    "C6.7.3, 8.4",
    "N = 2 * N_c * (1 - M_g / M_b) / (1 + q + sqrt((1 - q)^2 + 4 * q * M_g / M_b)) - N_g",
)
def collector_thrust(N_c: float, M_g: float, M_b: float, q: float, N_g: float) -> float:
    """The N at which Mg, amplified as a uniform moment, uses up Mb (1 - N / Nc). q is Nc / Nom."""
    used = M_g / M_b
    return 2.0 * N_c * (1.0 - used) / (1.0 + q + math.sqrt((1.0 - q) ** 2 + 4.0 * q * used)) - N_g


@clause
def _between_centres(length: float, centres: float, joint_depth: float) -> float:
    """A length is clear only as far as the bay or storey is longer, and by no more than the joint's depth."""
    return min(centres, length + joint_depth) if centres > length else length


@routine
def _brace(share: Record, m: Record) -> None:
    share.run = math.sqrt(m.length**2 - share.height**2)
    if share.system == k.CBF_TENSION or share.system == k.ROOF:
        force, at_yield, at_end = m.Nt, m.pull_yield, m.pull_end
    else:
        force = min(m.Nc_residual, m.peak, m.Nt)
        at_yield, at_end = min(m.at_yield, m.pull_yield), min(m.at_end, m.pull_end)
    share.shear = brace_shear(force, share.run, m.length)
    share.sway_yield = sway(m.length, at_yield, share.height, share.run)
    share.sway_capacity = sway(m.length, at_end, share.height, share.run)


@routine
def _collector(share: Record, m: Record) -> None:
    q = min(m.Nc / elastic_buckling_load(m, MINOR if m.minor else MAJOR), 1.0)
    share.thrust = collector_thrust(
        m.Nc, or_zero(m.gravity_moment), m.Mby if m.minor else m.Mb, q, or_zero(m.gravity)
    )


@routine
def find_share(share: Record, m: Record) -> None:
    if share.system == k.MRF and m.role == k.BEAM:
        span = _between_centres(m.length, share.bay, share.column_depth)
        ends = min(m.M_hinged, share.M_start) + min(m.M_hinged, share.M_end)
        share.moment = at_centres(ends, span, m.length)
        share.shear = share.moment / span  # Eq. C6.32
    elif share.system == k.MRF and m.role == k.COLUMN:
        share.moment = at_centres(
            m.M_hinged, _between_centres(m.length, share.height, share.beam_depth), m.length
        )
    elif share.system == k.EBF and m.role == k.LINK:
        share.shear = link_shear(m.peak, share.bay, share.height)
    elif share.system != k.MRF and share.system != k.EBF and m.role == k.BRACE:
        _brace(share, m)
    elif share.system != k.MRF and share.system != k.EBF and m.role == k.BEAM:
        _collector(share, m)


@kernel
def find_shares(members: Records, shares: Records) -> None:
    for index in range(len(shares)):
        find_share(shares[index], members[shares[index].member])
