"""What diagrams, restraints and several load cases do to a member. Each test is one or two calls."""

from math import sqrt, tanh

import pytest
from cold_formed.one_member import SHEETED, many_ratios, many_results, section
from cold_formed.test_members import HELD, Mo, direct_moment
from cold_formed.twin import clauses as plain
from members.one_member import span

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

E, G = 200_000.0, 80_000.0
SHORT = {"length_m": 0.3, **HELD}
ZED = {"section": "Z20019", **SHEETED}


def test_each_check_can_overtake_the_worst_of_an_earlier_case():
    loaded = {
        "tension": ({}, {"compression_kn": -50.0}),
        "member compression": ({}, {"compression_kn": 5.0}),
        "lateral buckling": ({}, {"mx_knm": 1.0}),
        "lateral buckling y": ({}, {"my_knm": 0.2}),
        "shear y": ({"length_m": 0.1}, {"mx_knm": [-0.1, 0.1]}),
        "shear x": ({"length_m": 0.02}, {"my_knm": [-0.02, 0.02]}),
        "bending with torsion": (
            HELD,
            {"x_m": [0.0, 3.0, 6.0], "torsion_knm": [0.02, 0, -0.02], "mx_knm": 2.0},
        ),
        "shear with torsion": (SHORT, {"torsion_knm": 0.02}),
        "biaxial bending": ({}, {"mx_knm": 1.0, "my_knm": 0.2}),
        "tension with bending": (HELD, {"compression_kn": -50.0, "mx_knm": 1.0}),
        "compression with bending": ({}, {"compression_kn": 5.0, "mx_knm": 1.0}),
        "section compression with bending": ({}, {"compression_kn": 3.5, "mx_knm": [-5.0, 5.0]}),
        "shear y with moment": (SHORT, {"mx_knm": [0.0, 11.0]}),
        "shear x with moment": ({"length_m": 0.04}, {"my_knm": [0.0, 2.2]}),
    }
    alone = many_results(loaded)
    assert [row["check"] for row in alone.values()] == list(loaded)
    squash = 50 / alone["tension"]["utilisation"]
    both = {
        name: (cells, {"compression_kn": -0.999 * squash * alone[name]["utilisation"]}, forces)
        for name, (cells, forces) in loaded.items()
    }
    assert [row["check"] for row in many_results(both).values()] == list(loaded)


def test_the_greatest_action_counts_wherever_it_is():
    step = {"x_m": [0.0, 1.0, 1.0, 6.0], "mx_knm": [0.0, 5.0, 5.0, 0.0], "vy_kn": [5.0, 5.0, -1.0, -1.0]}
    mirror = {"x_m": [0.0, 5.0, 5.0, 6.0], "mx_knm": [0.0, 5.0, 5.0, 0.0], "vy_kn": [1.0, 1.0, -5.0, -5.0]}
    both_ways = {"mx_knm": 1.0, "my_knm": 0.3}
    found = many_ratios(
        {
            "step": (HELD, step),
            "mirror": (HELD, mirror),
            "bent": ({}, both_ways),
            "tie": ({}, both_ways | {"compression_kn": -10.0}),
            "fading": ({}, both_ways | {"compression_kn": [-10.0, -2.0]}),
            "growing": ({}, both_ways | {"compression_kn": [-2.0, -10.0]}),
        }
    )
    for name in ("step", "mirror"):
        moment, shear = found[name]["section moment x"], found[name]["shear y"]
        assert found[name]["shear y with moment"] == pytest.approx(moment**2 + shear**2)
    for name in ("fading", "growing"):  # only the least tension relieves Eq. 7.2.5(1)
        assert found[name]["tension"] == found["tie"]["tension"]
        relief = found["bent"]["biaxial bending"] - found[name]["biaxial bending"]
        assert relief == pytest.approx(found["tie"]["tension"] / 5)


def test_torsion_between_restraints_against_twist():
    def torque(*knm):
        return {"x_m": [0.0, 3.0, 6.0], "torsion_knm": list(knm), "mx_knm": 1.0}

    reversing, s = torque(0.02, 0.0, -0.02), section("C20019")
    found = many_ratios(
        {
            "1500": (HELD | {"bridging": 1}, reversing),
            "2500": (HELD | {"top_restraints_m": "5F"}, reversing),
            "6000": (HELD | {"ends": "FU"}, reversing),
            "fading": (HELD, torque(0.02, 0.01, 0.0)),
            "steady": (HELD, torque(0.02, 0.02, 0.02)),
            "sheared y": (HELD, {"torsion_knm": 0.02, "mx_knm": [0.0, 3.0]}),
            "sheared x": (HELD, {"torsion_knm": 0.02, "my_knm": [0.0, 0.3]}),
        }
    )
    a, twist = sqrt(E * s["Iw"] / (G * s["J"])), 0.02e6 * s["t"] / s["J"] / (0.9 * 0.6 * 450)
    for reach in ("1500", "2500", "6000"):
        ratios, stress = found[reach], 0.02e6 * a * tanh(float(reach) / a) * s["omega"] / s["Iw"]
        bending = max(ratios["section moment x"], ratios["distortional buckling x"])
        warping = stress * s["Zx"] / 1e6 * ratios["section moment x"]
        assert ratios["bending with torsion"] == pytest.approx(bending + warping)
    # Warping carries all but the mean torque, over the share sech(reach / a).
    warped = sqrt(1 - tanh(3000 / a) ** 2)
    assert found["fading"]["shear with torsion"] == pytest.approx(twist * (1 - warped / 2))
    assert found["steady"]["shear with torsion"] == pytest.approx(twist)
    for axis in "yx":
        ratios = found[f"sheared {axis}"]
        assert ratios["shear with torsion"] == pytest.approx(twist + ratios[f"shear {axis}"])


def test_the_limits_of_a_purlin_system():
    uplift, simple = span(uniform=-1), SHEETED | {"purlin_system": "simple"}
    inner, double = ZED | {"purlin_system": "continuous"}, ZED | {"purlin_system": "double"}
    laps = {"start_lap_m": 0.78, "end_lap_m": 0.78}
    cases = {  # R, or None
        "10.5 m": (0.75, simple | {"length_m": 10.5}, span(uniform=-1, length=10.5)),
        "10.51 m": (None, simple | {"length_m": 10.51}, span(uniform=-1, length=10.51)),
        "even enough": (0.85, simple | {"bottom_restraints_m": "4F"}, uplift),
        "uneven": (0.75, simple | {"bottom_restraints_m": "4.1F"}, uplift),
        "uneven, other end": (0.75, simple | {"bottom_restraints_m": "1.9F"}, uplift),
        "pinned": (0.75, simple, span(start=0.043, uniform=-1)),
        "not pinned": (None, simple, span(start=0.047, uniform=-1)),
        "near uniform": (0.75, simple, span(uniform=-1, central=-0.25)),
        "not uniform": (None, simple, span(uniform=-1, central=-0.27)),
        "gravity": (0.85, inner | laps, span(-3, -3, 1)),
        "uplift": (0.75, inner | laps, span(3, 3, -1)),
        "short lap": (None, inner | laps | {"end_lap_m": 0.77}, span(3, 3, -1)),
        "double": (0.6, double | {"end_lap_m": 0.9}, span(0, 4.5, -1)),
        "double, gravity": (None, double | {"end_lap_m": 0.9}, span(0, -4.5, 1)),
    }
    members = {name: case[1:] for name, case in cases.items()}
    for name, (R, cells, forces) in cases.items():
        members[f"{name} given"] = (cells | {"purlin_system": "none", "r_factor": R}, forces)
    found = many_ratios(members)
    assert [name for name in cases if found[name] != pytest.approx(found[f"{name} given"])] == []


def test_table_d2_1_is_only_for_its_own_spans():
    s, gravity = section("C20019"), span(uniform=1)
    lateral = {
        name: ratios["lateral buckling"]
        for name, ratios in many_ratios(
            {
                "central": ({"top_restraints_m": "3.029F"}, gravity),
                "off centre": ({"top_restraints_m": "3.032F"}, gravity),
                "pinned": ({}, span(-0.043, 0, 1)),
                "start": ({}, span(-0.047, 0, 1)),
                "end": ({}, span(0, -0.047, 1)),
                "short lez": ({"lez_m": 3.0}, gravity),
                "own leb": ({"leb_m": 9.5}, gravity),
                "long leb": ({"leb_m": 9.7}, gravity),
                "short leb": ({"leb_m": 3.0, "lez_m": 6.0}, gravity),
            }
        ).items()
    }

    def tabled(length, Cb, moment=4.5):
        return pytest.approx(moment / direct_moment(s, Mo(s, length, Cb)), rel=1e-3)

    assert lateral["central"] == tabled(3029, 1.19) != lateral["off centre"]
    assert (
        lateral["pinned"] == tabled(6000, 0.77, 4.4785) != lateral["start"] == pytest.approx(lateral["end"])
    )
    assert (lateral["own leb"], lateral["long leb"]) == (tabled(9500, 12.5 / 11), tabled(9700, 1))

    def three_factor(ley, lez, offset):
        flexure, twist = plain.euler(s["Iy"], ley), G * s["J"] + plain.euler(s["Iw"], lez)
        return pytest.approx(
            4.5 / direct_moment(s, flexure * (sqrt(offset**2 + twist / flexure) - offset)), rel=1e-3
        )

    assert lateral["short lez"] == three_factor(6000, 3000, 0.4053 * 12.5 / 11 * 101.5)
    assert lateral["short leb"] == three_factor(3000, 6000, 0)


def test_cm_is_for_the_length_that_buckles_and_sway_is_a_floor():
    forces, base = {"compression_kn": 30.0, "mx_knm": [-2.0, 2.0]}, {"ley_m": 1.0, "lez_m": 1.0, **HELD}
    cases = {  # Cm, δs and lex
        "own": (0.2, 1, 6.059),
        "other": (1, 1, 6.063),
        "sway": (0.85, 1.02, 6.0),
        "much sway": (0.85, 1.15, 6.0),
    }
    members = {
        name: (base | {"lex_m": lex} | ({"sway": "x", "delta_s": sway} if sway > 1 else {}), forces)
        for name, (_, sway, lex) in cases.items()
    }
    for (Cm, sway, lex), ratios in zip(cases.values(), many_ratios(members).values(), strict=True):
        n = max(ratios["member compression"], ratios["distortional compression"])
        m = max(ratios["section moment x"], ratios["distortional buckling x"]) / sway
        factor = Cm / (1 - 30e3 / plain.euler(section("C20019")["Ix"], 1000 * lex))
        expected = n + m * (max(factor, sway) if sway > 1 else factor)
        assert ratios["compression with bending"] == pytest.approx(expected)


def piece(number, **cells):
    """A third of a run of 6 m between two supports."""
    ends = [f"{node} at {2000 * node} 0 0" for node in (number, number + 1)]
    fixed = [end + " fixed-x fixed-y fixed-z" * (end[0] in "03") for end in ends]
    model = {"model_start": fixed[0], "model_end": fixed[1], "model_facts": "v1 beam supports"}
    return {"length_m": 2.0, "ends": None, "sway": "none", **model, **cells}


@pytest.mark.parametrize("sign", [1, -1])
def test_the_pieces_of_a_run_buckle_together(sign):
    """A model does not say which way the toes point, so every piece takes the run's My as the worse way."""

    def forces(*thirds, toes=sign):
        return {"compression_kn": 4.0, "mx_knm": [0.5 * sign * each for each in thirds]} | {
            "my_knm": [0.05 * toes * each for each in thirds]
        }

    members = {f"e{number}": (piece(number), forces(number, number + 1)) for number in range(3)}
    found = many_ratios(members | {"whole": ({"sway": "none"}, forces(0, 3, toes=1))})
    for check in ("member compression", "lateral buckling", "lateral buckling y", "compression with bending"):
        assert [found[name][check] for name in members] == pytest.approx([found["whole"][check]] * 3), check


def test_rules_and_actions_without_a_capacity():
    s, strut = section("2C20019"), {"compression_kn": 5.0}
    most, pair = 0.5 * s["r_single"] * 6000 / s["ry"], {"section": "2C20019"}
    hole = {"web_hole_depth_mm": 140}  # over 0.7 d1, which leaves no rule for shear
    expected = {
        "fits": ("pass", {"max_depth_mm": 203, "max_width_mm": 76}, strut),
        "deep": ("fail", {"max_depth_mm": 202}, strut),
        "wide": ("fail", {"max_width_mm": 75}, strut),
        "close": ("pass", pair | {"connector_spacing_mm": most - 1}, strut),
        "far": ("fail", pair | {"connector_spacing_mm": most + 1}, strut),
        "far, and bent": ("fail", pair | {"connector_spacing_mm": 1001}, strut | {"mx_knm": 0.1}),
        "no shear": ("pass", hole, {"mx_knm": 0.1}),
        "shear": ("not_covered", hole, {"mx_knm": [0.0, 0.1]}),
        "holed hat": (
            "not_covered",
            {"section": "Hat 120", "web_hole_depth_mm": 20},
            {"compression_kn": -1.0},
        ),
        "no bearing rule": ("not_covered", {"web_hole_depth_mm": 50, "bearing_mm": 20}, span(uniform=0.1)),
        "bolted away": (
            "fail",
            {"bolt_hole_count": 20, "bolt_hole_diameter_mm": 22},
            {"compression_kn": -1.0},
        ),
    }
    found = many_results({name: case[1:] for name, case in expected.items()})
    assert {name: row["status"] for name, row in found.items()} == {
        n: case[0] for n, case in expected.items()
    }


def test_holes_beyond_section_2_leave_only_the_actions_that_they_spare():
    close = {"web_hole_depth_mm": 40, "web_hole_spacing_mm": 550}  # enough for 2.2.4, but not for 2.2.2.2.2
    closer = close | {"web_hole_spacing_mm": 480}
    found = many_results(
        {
            "x": (close, {"mx_knm": 0.1}),
            "y": (close, {"my_knm": -0.1}),
            "strut": (close, {"compression_kn": 1.0}),
            "x, closer": (closer, {"mx_knm": 0.1}),
        },
        method="ewm",
    )
    statuses = [found[name]["status"] for name in ("x", "y", "strut", "x, closer")]
    assert statuses == ["pass", "not_covered", "not_covered", "not_covered"]


def test_a_restraint_carries_a_share_of_the_flanges_force_in_the_worst_case():
    cases = ({"mx_knm": -2.0, "compression_kn": 20.0}, {"mx_knm": 1.0, "compression_kn": 1.0})
    found = many_results(
        {
            "strut": ({"bridging": 1}, *cases),
            "sagging": ({"bridging": 1}, {"mx_knm": 2.0}),
            "zed": (
                ZED | {"bridging": 1, "length_m": 3.0},
                span(central=4, length=3),
                span(central=1, length=3),
            ),
        }
    )
    flange, s = 2e3 / (203 - 1.9), section("Z20019")
    assert found["strut"]["restraint_kn"] == pytest.approx(0.025 * (flange + 20 / 2))
    assert found["sagging"]["restraint_kn"] == pytest.approx(0.025 * flange)
    assert found["zed"]["restraint_kn"] == pytest.approx(4 * s["Ixy"] / (2 * s["Ix"]))
