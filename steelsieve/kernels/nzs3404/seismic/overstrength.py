"""Overstrength (12.2.8), the slab's part in it (12.10.2.4), and the caps on it (12.3.3.4).

The functions that use NumPy take arrays, and are for capacity design, which works on whole frames.
"""

from typing import Any, NamedTuple

import numpy as np

from steelsieve.kernels.jit import clause
from steelsieve.kernels.working import RATIO, worked

Values = Any  # a float, or an array of them

GRADE_300, GRADE_350 = 300.0, 360.0  # the greatest reference yield stress of each
# By category, then grade 300, grade 300 from A/NZ, grade 350 and grade 350 from Australia. 0 is not listed.
_MEMBERS = ((1.35, 1.25, 0.0, 0.0), (1.25, 1.15, 1.30, 1.25), (1.15, 1.10, 1.15, 1.15))
_LINKS = ((1.50, 1.40, 0.0, 0.0), (1.40, 1.30, 1.45, 1.40), (0.0, 0.0, 0.0, 0.0))
_COMPOSITE_LINKS = ((1.65, 1.55, 0.0, 0.0), (1.55, 1.45, 1.60, 1.55), (0.0, 0.0, 0.0, 0.0))
_GRADE_450 = 1.30  # in category 3
_HIGHEST = (1.35, 1.50, 1.65)

THICKEST_RIB = 0.4  # tef / db, for the shortcut
SLAB_AGEING = 10.0  # f'cos, MPa
NOMINAL_DUCTILITY, LEAST_ACTUAL_DUCTILITY = 1.25, 1.8
GREATEST_DUCTILITY = (6.0, 3.0, NOMINAL_DUCTILITY, 1.0)  # by category, Appendix B
PANEL_HARDENING = (1.15, 1.1, 1.0, 1.0)  # C2 by category, 12.9.5.2(b)
COLUMN_SHEAR_MAGNIFIER = 1.2  # 12.10.2.7
D_BRACE_MAGNIFIER = (1.3, 1.3, 1.5, 1.5)  # by the column's category, 12.11.7.4
COLLECTOR_SHARE = 0.8  # 12.11.7.2
CAPPED_CONNECTION = 1.25  # 12.9.1.2.2(4)(c)
DUAL_SHARE, CHEVRON_SHARE = 0.25, 0.5  # 12.13.2
ORTHOGONAL_SHARE = 0.3  # 12.8.4
BUCKLED_SHARE = 0.3  # of Nc, left in a buckled brace: AISC 341, as the standard gives no figure

PLAIN, LINK, COMPOSITE_LINK = range(3)


@clause
def listed_overstrength(kind: int, category: int, reference_fy: float, local: bool) -> float:
    """φoms from Tables 12.2.8(1) and (2), or 0 where they have none."""
    if category < 1 or category > 3:
        return 0.0
    if reference_fy > GRADE_350:
        return _GRADE_450 if kind == PLAIN and category == 3 else 0.0
    table = _MEMBERS if kind == PLAIN else _LINKS if kind == LINK else _COMPOSITE_LINKS
    return table[category - 1][2 * int(reference_fy > GRADE_300) + int(local)]


@worked("Overstrength factor", "12.2.8", "φ_oms", RATIO)
def overstrength_factor(kind: int, category: int, reference_fy: float, local: bool) -> float:
    """Where the table has none, its highest stands in, and the result is not covered."""
    listed = listed_overstrength(kind, category, reference_fy, local)
    return listed if listed > 0.0 else _HIGHEST[kind]


class Slab(NamedTuple):
    t_o: Values
    t_ef: Values
    b_sef: Values
    f_c: Values


class Composite(NamedTuple):
    N_slab: Values
    beams: Values  # ΣMi
    M_o: Values


def slab_moment(slab: Slab, d_b: Values, squash: Values, bare: Values) -> Composite:
    """Mo at a joint, 12.10.2.4. `squash` is Σ Ag fy and `bare` is Σ φoms Ms."""
    N_slab = np.minimum(1.3 * slab.t_ef * slab.b_sef * (slab.f_c + SLAB_AGEING), squash)
    beams = np.minimum(1.18 * (1.0 - N_slab / squash), 1.0) * bare
    return Composite(N_slab, beams, beams + N_slab * (d_b / 2.0 + slab.t_o - slab.t_ef / 2.0))


def slab_factor(rib_over_depth: Values) -> Values:
    """φomss / φoms, 12.10.2.4."""
    return 1.0 + 1.08 * rib_over_depth


def panel_moment(category: Values, M_s: Values, rib_over_depth: Values) -> Values:
    """One beam's moment on a panel zone, 12.9.5.2(b)(ii)."""
    return np.take(PANEL_HARDENING, category - 1) * (1.0 + 0.54 * rib_over_depth) * M_s


def structure_category(mu: Values) -> Values:
    """Table 12.2.4. A μ between 1 and 1.25 is nominally ductile."""
    return 1 + sum(np.less_equal(mu, most).astype(np.int64) for most in GREATEST_DUCTILITY[1:])


def action_cap(structure: Values, mu: Values, actual: Values) -> Values:
    """The actions of 12.3.3.4 over those of the analysis. An unknown `actual` ductility is NaN.

    The ratio is that of long periods, where kμ = μ, and is less at short ones.
    """
    nominal = (structure == 1) | ((structure == 2) & (actual >= LEAST_ACTUAL_DUCTILITY))
    return np.where(nominal, mu / NOMINAL_DUCTILITY, mu)
