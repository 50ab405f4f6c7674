"""The components of a joint's load path, of which the weakest governs (C6.6.1)."""

from steelsieve.kernels.c6.constants import MRAD, ROTATION
from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.working import watched, worked

FASTENER_SHEAR, BEARING, PLATE_TENSION, FASTENER_TENSION, PRYING, CLEAT_BENDING = range(6)
BEAM_FLANGE, WELD, COLUMN_FLANGE, WEB_TENSION, WEB_CRUSHING, WEB_BUCKLING, WEB_STRUT, PANEL = range(6, 14)
FLANGE_YIELD_LINES = 14
COMPONENTS = {
    FASTENER_SHEAR: ("Fasteners in shear", "Eq. C6.9"),
    BEARING: ("Ply in bearing", "C6.6.2"),
    PLATE_TENSION: ("Plate or cleat in tension", "Eq. C6.12"),
    FASTENER_TENSION: ("Fasteners in tension", "Eq. C6.14"),
    PRYING: ("Fasteners in tension, with prying", "Eq. C6.15"),
    CLEAT_BENDING: ("Flange cleat in bending", "Eq. C6.16"),
    BEAM_FLANGE: ("Beam flange", "Eq. C6.21"),
    WELD: ("Flange weld", "Eq. C6.27"),
    COLUMN_FLANGE: ("Column flange in bending", "Eq. C6.22"),
    WEB_TENSION: ("Column web in tension", "Eq. C6.23"),
    WEB_CRUSHING: ("Column web crushing", "Eq. C6.24"),
    WEB_BUCKLING: ("Column web buckling", "Eq. C6.25"),
    WEB_STRUT: ("Column web buckling, as a strut", "5.13.4"),
    PANEL: ("Panel zone in shear", "Eq. C6.26"),
    FLANGE_YIELD_LINES: ("Column flange, by yield lines", "C6.6.1"),
}
GREATEST_ROTATION = 40.0 * MRAD  # C6.6.3.2
LEAST_PLASTIC_RATE = 3.75  # mrad for a beam 1 m deep: fasteners in tension, and welds


@watched
def offer(j: Record, component: int, capacity: float) -> None:
    """Keep the weakest. A capacity that is not a number is none."""
    capacity = capacity if capacity > 0.0 else 0.0
    if capacity < j.peak:
        j.peak, j.weakest = capacity, component


@worked("Plastic rotation at full strength", "Tables C6.10 and C6.13", "θ_p1 = h * k / d_b", ROTATION)
def plastic_rotation(h: float, k: float, d_b: float) -> float:
    """k in mrad over a depth in metres is k in radians over one in mm. h is 0.5 where C6.7.2.1 halves it."""
    return h * k / d_b


@worked(
    "Plastic rotation at residual strength", "Tables C6.10 and C6.13", "θ_p2 = θ_p1 + h * 0.005", ROTATION
)
def final_rotation(theta_p1: float, h: float) -> float:
    return theta_p1 + h * 5.0 * MRAD


@routine
def joint_backbone(j: Record, beam: Record, at_yield: float, rate: float) -> None:
    """Figure C6.17."""
    share = 0.5 if beam.halved else 1.0
    plastic = plastic_rotation(share, rate, beam.d)
    j.at_yield, j.at_drop = at_yield, min(at_yield + plastic, GREATEST_ROTATION)
    j.at_end = min(at_yield + final_rotation(plastic, share), GREATEST_ROTATION)
