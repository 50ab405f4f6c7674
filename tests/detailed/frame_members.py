"""Small columns and beams for the tests of frames."""

import polars as pl
from loads.support import check

# Published properties and design capacities of a 250UC72.9 in grade 300.
D, B, TW, IX, IY = 254, 254, 8.6, 114e6, 38.8e6
PHI_MSX, PHI_MSY = 266, 123


def column(name="C1", length=4.0, **cells):
    return pl.DataFrame({"member": name, "length_m": length, "section": "250UC72.9"} | cells)


def forces(name="C1", length=4.0, case="U", N=500.0, mx=(0.0, 0.0), my=(0.0, 0.0)):
    cells = {"x_m": [0.0, length], "compression_kn": float(N), "mx_knm": mx, "my_knm": my}
    return pl.DataFrame({"member": name, "case": case} | cells, strict=False).cast(
        {"mx_knm": pl.Float64, "my_knm": pl.Float64}
    )


def reaction(kn=100.0, face="flange+", name="C1", case="U", **cells):
    return pl.DataFrame({"member": name, "case": case, "face": face, "reaction_kn": kn} | cells)


def ratios(*tables, member="C1", **options):
    found = check(*tables, detail=True, **options).filter(member=member)
    return dict(found.select("check", "utilisation").iter_rows())
