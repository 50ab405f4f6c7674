"""S-N curves and damage. The two standards' are the same: NZS 3404 is cited first, then AS/NZS 4600.

Each takes the reference strength at two million cycles, to which φ and the thickness correction may have
been applied.
"""

import math

from steelsieve.kernels.jit import clause

REFERENCE_CYCLES, LIMIT_CYCLES, CUT_OFF_CYCLES = 2e6, 5e6, 1e8
F3_SHARE = math.pow(REFERENCE_CYCLES / LIMIT_CYCLES, 1 / 3)
F5_SHARE = F3_SHARE * math.pow(LIMIT_CYCLES / CUT_OFF_CYCLES, 1 / 5)
SHEAR_F5_SHARE = math.pow(REFERENCE_CYCLES / CUT_OFF_CYCLES, 1 / 5)
THICK_PLATE = 25.0  # mm
EXEMPT_RANGE, LOWEST_CATEGORY = 27.0, 36.0  # 10.4
RANGE_LIMIT = 1.5  # of fy, 10.1.4
COLD_FORMED_TENSION, COLD_FORMED_FEW_CYCLES = 0.6, 20_000.0  # 6.1.1

# AS/NZS 4600 Table 6.3(B): log(a) on the slope of 3. Its other columns follow from these, when rounded.
LOG_A = {174: 13.0197, 118: 12.5146, 81: 12.0197, 55: 11.5146}


def cold_formed_reference(category: int) -> float:
    """Eq. 6.3(1) at two million cycles."""
    return math.pow(10.0 ** LOG_A[category] / REFERENCE_CYCLES, 1 / 3)


@clause
def thickness_factor(tp: float) -> float:
    """10.1.7, or 6.1.5."""
    return math.pow(THICK_PLATE / tp, 0.25) if tp > THICK_PLATE else 1.0


@clause
def normal_strength(frn: float, cycles: float) -> float:
    """10.6.1, or 6.3. Beyond the cut-off it is level."""
    if cycles <= LIMIT_CYCLES:
        return frn * math.pow(REFERENCE_CYCLES / cycles, 1.0 / 3.0)
    return F5_SHARE * frn * math.pow(CUT_OFF_CYCLES / min(cycles, CUT_OFF_CYCLES), 0.2)


@clause
def shear_strength(frs: float, cycles: float) -> float:
    """10.6.2."""
    return frs * math.pow(REFERENCE_CYCLES / min(cycles, CUT_OFF_CYCLES), 0.2)


@clause
def normal_damage(f: float, cycles: float, frn: float) -> float:
    """One event's term in 10.8.2(a), or 6.4.2(a)."""
    share = f / (F3_SHARE * frn)
    if f < F5_SHARE * frn:
        return 0.0
    return cycles / LIMIT_CYCLES * share * share * share * min(share * share, 1.0)


@clause
def shear_damage(f: float, cycles: float, frs: float) -> float:
    """One event's term in 10.8.2(b), or 6.4.2(b), which is printed with the wrong cut-off."""
    share = f / frs
    return (
        0.0 if f < SHEAR_F5_SHARE * frs else cycles / REFERENCE_CYCLES * share * share * share * share * share
    )


@clause
def exempt_range(cycles: float) -> float:
    """Below which no assessment is needed, before φ: Eq. 10.4.1, or Eq. 10.4.2 solved for the range."""
    return max(EXEMPT_RANGE, LOWEST_CATEGORY * math.pow(REFERENCE_CYCLES / cycles, 1.0 / 3.0))


@clause
def principal_range(normal: float, shear: float) -> float:
    """For a stiffened web, detail 36."""
    return 0.5 * normal + math.sqrt(0.25 * normal * normal + shear * shear)
