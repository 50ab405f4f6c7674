"""Constants of NZS 3404."""

EDITION = "NZS 3404:1997 with Amendments 1 and 2"

E = 205_000.0  # 1.4, MPa
G = 80_000.0  # 1.4, MPa
PHI = 0.9  # Table 3.3(1), for every member action
