"""Minimum design actions, as fractions of the member's design capacity: 9.1.4.1(b) and 12.9.2.1."""

RIGID_MOMENT = 0.5
SIMPLE_SHEAR = 0.15
AXIAL = 0.3
SPLICE_MOMENT = 0.3
EARTHQUAKE_AXIAL = 0.5
THREADED_ROD = 1.0
