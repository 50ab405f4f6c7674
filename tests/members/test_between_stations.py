"""The greatest moment and shear that a 6 m member's rows imply, by statics."""

import pytest
from members.many_members import all_ratios, mirrored, negated, results, rows
from members.one_member import HELD, design


def envelope(x_m, high, low):
    """`high` and `low` are each a list of moments, then any list of shears."""
    both = (one + other for one, other in zip(high, low, strict=True))
    return rows(x_m * 2, *both, step=["Max"] * len(x_m) + ["Min"] * len(x_m))


METRES = list(range(7))
READINGS = {
    "30 kN at 2 m": (rows([0, 6], [0, 0], [20, -10]), 20 * 2, 20),
    "30 kN at a station with one row": (rows([0, 2, 4, 6], [0, 40, 20, 0], [20, 20, -10, -10]), 40, 20),
    "10 kN/m, and 30 kN at 2.4 m": (
        rows(
            METRES,
            [48 * x - 5 * x * x - 30 * max(x - 2.4, 0) for x in METRES],
            [48 - 10 * x - 30 * (x > 2.4) for x in METRES],
        ),
        48 * 2.4 - 5 * 2.4**2,
        48,
    ),
    "44 kN/m, shears in MN": (
        rows([0, 2, 5, 6], [0, 164, 80, -36], [0.126, 0.038, -0.094, -0.138]),
        126**2 / 88,
        138,
    ),
    "44 kN/m, no shears": (rows([0, 2, 4, 6], [0, 176, 176, 0]), 198, 132),
    "bends of 20 and 35 kN/m share 20": (rows([0, 2, 4, 6], [0, 100, 120, 0]), 100 + 30**2 / 40, 60 + 20),
    "opposite bends are point loads": (rows([0, 2, 4, 6], [0, 40, -40, 0]), 40, 40),
    "10 kN/m, from 1 m on": (rows([1, 3, 5, 6], [-125, -45, -5, 0], [50, 30, 10, 0]), 5 * 6**2, 60),
    "an envelope whose shear changes by 30": (
        envelope([0, 6], ([0, 0], [20, -10]), ([0, 0], [18, -11])),
        30 * 6 / 4,
        20,
    ),
    "an envelope whose shear is 15 at each end": (
        envelope([0, 6], ([0, 0], [15, 15]), ([0, 0], [-15, -15])),
        15 * 3,
        15,
    ),
    "an envelope whose shear changes by 40 in the 4 m past a point load": (
        envelope([0, 2, 2, 6], ([0, 80, 80, 0], [50, 30, 0, -40]), ([0, 40, 40, 0], [25, 15, 0, -20])),
        80 * 2 / 3 + 40 * 4 / 4,
        50,
    ),
    "an envelope with no shears": (envelope([0, 1, 6], ([0, 60, 0],), ([0, -60, 0],)), 60, 60),
    "rows with no station": (rows([None] * 3, [50, -80, 10], [3, -5, -30]), 80, 30),
    # The load is 60 kN: at a point it gives 90 kNm, and a uniform load would hog further.
    "a hogging end": (rows([0, 6], [-20, 0], [30 + 20 / 6, -30 + 20 / 6]), 90 - 10, 30 + 20 / 6),
}


def about_y(forces):
    return {{"mx_knm": "my_knm", "vy_kn": "vx_kn"}.get(name, name): each for name, each in forces.items()}


def test_peaks_whatever_the_axis_sign_and_direction():
    cases, expected = {}, {}
    for name, (forces, moment, shear) in READINGS.items():
        for way, each in enumerate((forces, negated(mirrored(forces)))):
            cases[f"{name} x{way}"] = (each, HELD)
            cases[f"{name} y{way}"] = (about_y(negated(each)), HELD)
            expected |= dict.fromkeys((f"{name} x{way}", f"{name} y{way}"), pytest.approx((moment, shear)))
    x, y = (
        ("section moment x", design("Msx"), "shear y", design("Vvy")),
        ("section moment y", design("Msy_toes"), "shear x", design("Vvx")),
    )
    peaks = {}
    for name, found in all_ratios(cases).items():
        moment, phi_Ms, shear, phi_Vv = x if name[-2] == "x" else y
        peaks[name] = (found[moment] * phi_Ms, found[shear] * phi_Vv)
    assert peaks == expected


def test_actions_occur_together_at_an_inferred_point_load():
    """Point loads at 2 m about x and 4 m about y. Each gives half its peak under the other."""
    Mx, My, short = design("Msx", "250PFC"), design("Msy_toes", "250PFC"), HELD | {"length_m": 1.5}

    def biaxial(mx, my):
        shears = {"vy_kn": [mx * Mx / 2, -mx * Mx / 4], "vx_kn": [my * My / 4, -my * My / 2]}
        return {"x_m": [0, 6], "mx_knm": 0.0, "my_knm": 0.0, **shears}

    # 0.9 φMs at 0.5 m of 1.5 m leaves 2.2 - 1.6 × 0.9 of the shear capacity.
    V = 0.9 * design("Msx") / 0.5
    heavy = rows([0, 1.5], [0, 0], [V, -V / 2])
    cases = {"near": (heavy, short), "far": (mirrored(heavy, 1.5), short)}
    cases |= {
        name: (biaxial(*shares), HELD | {"section": "250PFC"})
        for name, shares in (("x", (0.6, 0.2)), ("y", (0.2, 0.6)))
    }
    found = all_ratios(cases)
    assert [found[name]["biaxial section"] for name in "xy"] == pytest.approx([0.6 + 0.2 / 2] * 2)
    sheared = [found[name]["shear y with moment"] for name in ("near", "far")]
    assert sheared == pytest.approx([V / (0.76 * design("Vvy"))] * 2)


@pytest.mark.filterwarnings("ignore:.*could be a cantilever")
def test_what_makes_a_shape_unknown_or_an_end_free():
    def gap(start):
        return rows([start, 6], [10, 10])

    def step(size):
        return rows([0, 0, 6], [10 - size, 10, 10])

    unknown, free, doubtful = "shape unknown", "taken as a cantilever", "could be a cantilever's"
    noted = {
        "a gap of 19%": (gap(1.15), None),
        "a gap of 21%": (gap(1.25), unknown),
        "a step of 1.9%": (step(0.19), None),
        "a step of 2.1%": (step(0.21), unknown),
        "sagging ends": (rows([0, 6], [5, 5], [10, -10]), None),
        "one end hogs": (rows([0, 6], [-6, 0], [11, -9]), unknown),
        "hogging throughout": (rows([0, 6], [-100, -100], [10, -10]), None),
        "a uniform load to a tip": (rows([0, 3, 6], [-18, -4.5, 0], [6, 3, 0]), free),
        "a load at a tip": (rows([0, 6], [-18, 0], [3, 3]), doubtful),
        "a simple span": (rows([0, 3, 6], [0, 4.5, 0], [3, 0, -3]), None),
        "a propped span": (rows([0, 3, 6], [-4.5, 2.25, 0], [3.75, 0.75, -2.25]), None),
    }
    cases, expected = {}, {}
    for name, (forces, note) in noted.items():
        cells = {"ends": None if note in (free, doubtful) or "span" in name else "FF"}
        for way, each in enumerate((forces, about_y(negated(mirrored(forces))))):
            cases[f"{name} {way}"], expected[f"{name} {way}"] = (each, cells), [note] if note else []
    said = {name: row["notes"] for name, row in results(cases).items()}
    assert {name: [n for n in (unknown, free, doubtful) if n in said[name]] for name in said} == expected
