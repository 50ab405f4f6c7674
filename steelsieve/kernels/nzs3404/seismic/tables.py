"""The tables of section 12 that both new work and the assessment of old steelwork read."""

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.detailed.frames.plastic import web_axial_limit

# Table 12.5, by category. No section is taken as stress relieved or lightly welded.
ROLLED_OUTSTAND, WELDED_OUTSTAND = (9.0, 9.0, 10.0, 25.0), (8.0, 8.0, 9.0, 22.0)
SUPPORTED, WELDED_SUPPORTED = (25.0, 30.0, 40.0, 60.0), (25.0, 30.0, 35.0, 60.0)
WEB, HOLLOW_WEB = (82.0, 82.0, 101.0, 161.0), (30.0, 40.0, 55.0, 75.0)
TUBE = (35.0, 50.0, 65.0, 170.0)
YIELD_LIMIT = (360.0, 360.0, 360.0, 450.0)  # Table 12.4
GENERAL_LIMIT = (0.5, 0.7, 0.8, 1.0)  # Table 12.8.1

STOCKY, INTERMEDIATE, SLENDER = 30.0, 80.0, 120.0
# Tables 12.12.3, by category: the most storeys, then Cs for each band of slenderness.
_FACTORS = (
    ((1.0, 1.0, 1.3, 1.6), (3.0, 1.1, 1.45, 1.75), (5.0, 1.2, 1.55, 1.9), (8.0, 1.3, 1.7, 2.1)),
    ((1.0, 1.0, 1.2, 1.45), (4.0, 1.1, 1.3, 1.55), (8.0, 1.15, 1.4, 1.7), (12.0, 1.25, 1.5, 1.8)),
    ((1.0, 1.0, 1.05, 1.1), (8.0, 1.0, 1.1, 1.15), (16.0, 1.05, 1.1, 1.15), (24.0, 1.1, 1.15, 1.2)),
    ((16.0, 1.0, 1.0, 1.0), (32.0, 1.0, 1.05, 1.1), (32.0, 1.0, 1.05, 1.1), (32.0, 1.0, 1.05, 1.1)),
)
# 12.12.6.3.2, whose last storey counts are also the limits of 12.12.6.5.
TENSION_FACTORS = (
    ((1.0, 1.7), (2.0, 1.85), (2.0, 1.85)),
    ((1.0, 1.5), (2.0, 1.65), (4.0, 1.8)),
    ((2.0, 1.1), (4.0, 1.2), (8.0, 1.25)),
    ((3.0, 1.0), (6.0, 1.1), (12.0, 1.2)),
)


@clause
def gravity_share(category: int, lambda_e: float) -> float:
    """The limit on Ng*/φNs for a web's slenderness, Table 12.8.2."""
    if category <= 2:
        return web_axial_limit(lambda_e)
    if lambda_e <= 40.0:
        return 1.0
    return max(1.90 - lambda_e / 44.2 if lambda_e < 70.0 else 1.02 - lambda_e / 99.0, 0.0)


@clause
def band(lambda_: float) -> int:
    return int(lambda_ > STOCKY) + int(lambda_ > INTERMEDIATE)


@clause
def strut_factor(category: int, storeys: int, lambda_: float) -> float:
    """Cs, 12.12.3. Beyond the table (its note 3), or for unknown storeys, its greatest."""
    rows = _FACTORS[category - 1]
    for row in rows:
        if 0 < storeys <= row[0]:
            return row[1 + band(lambda_)]
    return rows[3][1 + band(lambda_)]


@clause
def tie_factor(category: int, storeys: int) -> float:
    """Cs, 12.12.6.3. Likewise."""
    rows = TENSION_FACTORS[category - 1]
    for most, C_s in rows:
        if 0 < storeys <= most:
            return C_s
    return rows[2][1]
