"""Constants of Part C6."""

from steelsieve.kernels.nzs3404.constants import EDITION as STEEL_EDITION

EDITION = "Part C6 of the seismic assessment guidelines (July 2017)"
STANDARDS = f"{EDITION}; {STEEL_EDITION}"

ROTATION, STIFFNESS = "rotation", "rotational stiffness"  # further quantities of a worked equation
MRAD = 1e-3
NOMINALLY_DUCTILE = 1.25  # the greatest such μ, NZS 3404 Table 12.2.4
ELASTIC = 4  # the category that has no ductility
