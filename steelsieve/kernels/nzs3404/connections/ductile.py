"""Details of connections to members of category 1 to 3: 12.9.3 and 12.9.4."""

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.connections.bolts import TENSIONED
from steelsieve.kernels.working import worked

END_DISTANCE, SIDE_DISTANCE = 2.0, 1.5  # bolt diameters, 12.9.4.4
LEAST_LEG = 0.5  # of the thinner part, 12.9.3.4


@clause
def is_ductile(member_category: int) -> bool:
    return 1 <= member_category <= 3


@clause
def bearing_factor(member_category: int, bolt_category: float) -> float:
    """C1, Table 12.9.4.3."""
    if member_category == 1:
        return 0.8 if bolt_category >= TENSIONED else 0.6
    return 0.8 if member_category == 2 else 1.0


@worked("Capacity for a yielding member", "12.9.4.3", "φV = C_1 * φV_b")
def reduced_bearing(C_1: float, phiV_b: float) -> float:
    return C_1 * phiV_b
