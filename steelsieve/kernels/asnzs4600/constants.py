"""Constants of AS/NZS 4600."""

EDITION = "AS/NZS 4600:2018"

E = 200_000.0  # 2.2.1.2, MPa
G = 80_000.0  # D1.1.1.2, MPa
POISSON = 0.3

# Table 1.6.3.
PHI_TENSION = 0.90
PHI_COMPRESSION = 0.85
PHI_BENDING = 0.90
PHI_STIFFENED_SECTION = 0.95  # Ms with a stiffened compression flange, and tubes
PHI_SHEAR = 0.90
PHI_RATIONAL = 0.80  # 1.6.3(c)(i), which 7.1.1 gives to sections outside Table 7.1
