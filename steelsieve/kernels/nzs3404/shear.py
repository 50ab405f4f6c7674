"""Shear with moment: 5.12."""

from steelsieve.kernels.jit import clause


@clause
def shear_moment_factor(m: float) -> float:
    """Vvm / Vv, 5.12.2, for m = M*/φMs. Past m = 1 the section has failed in bending anyway."""
    return 1.0 if m <= 0.75 else 2.2 - 1.6 * min(m, 1.0)
