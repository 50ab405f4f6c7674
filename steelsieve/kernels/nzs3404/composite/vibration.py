"""A screen for 3.4.4, which gives no method: a beam's first natural frequency, from its deflection."""

import math
from typing import TypeVar

import numpy as np

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.constants import E

_Values = TypeVar("_Values", float, np.ndarray)

GRAVITY = 9810.0  # mm/s²
UNIFORM_MASS = math.pi**2 * math.sqrt(5.0 / 384.0)  # exact on simple supports. For any other, 1 is safe.


@clause
def natural_frequency(swing: _Values, second_moment: _Values) -> _Values:
    """In Hz. `swing` is EI times the deflection under the moving weight, over the square of its factor."""
    frequency: _Values = np.sqrt(GRAVITY * E * second_moment / swing) / (2.0 * math.pi)
    return frequency
