"""Shear with moment: 5.12."""

from steelsieve.kernels.jit import clause

SHEAR_MOMENT_THRESHOLD = 0.75  # of φMs
LEAST_SHEAR_FACTOR = 0.6  # at φMs


@clause
def shear_moment_factor(m: float) -> float:
    """Vvm / Vv, 5.12.2, for m = M*/φMs. Past m = 1 the section has failed in bending anyway."""
    return 1.0 if m <= SHEAR_MOMENT_THRESHOLD else 2.2 - 1.6 * min(m, 1.0)
