import runpy
from pathlib import Path

import polars as pl
import pytest
from optimise.problems import spans

import steelsieve

EXAMPLES = Path(__file__).parents[2] / "examples"
MEMBERS = pl.DataFrame(
    {"member": ["M0"], "length_m": 12.0, "candidates": "UB", "top_restraints_m": "continuous"}
)


def forces(*loads):
    return spans(loads, 12.0).drop("length_m")


def test_sizes_settle_on_their_own_weight():
    def analyse(sections):
        return forces(10 + 1.2 * 9.81e-3 * sections["mass_kg_m"].item())

    settled = steelsieve.reanalyse(analyse, MEMBERS)
    own = analyse(steelsieve.sections(settled["section"].item(), grade=300))
    assert settled.select("section", "utilisation").equals(
        steelsieve.size(MEMBERS, own).select("section", "utilisation")
    )
    assert settled.select("status", "search").row(0) == ("pass", "settled")


def test_a_cycle_ends_on_the_heavier_section():
    light, heavy = (steelsieve.size(MEMBERS, forces(w))["section"].item() for w in (5, 20))
    found = steelsieve.reanalyse(
        lambda sections: forces(20 if sections["section"].item() == light else 5), MEMBERS
    )
    assert found.select("section", "status").row(0) == (heavy, "pass")
    assert (
        found["utilisation"].item()
        == steelsieve.check(MEMBERS, forces(5), set={"section": heavy})["utilisation"].item()
    )
    assert "would not settle" in found["notes"].item()


def test_a_load_that_outgrows_every_section_fails():
    found = steelsieve.reanalyse(lambda sections: forces(2 * sections["mass_kg_m"].item()), MEMBERS)
    assert found["status"].item() == "fail"


def test_a_drift_limit_finds_the_lightest_stiff_enough_pair():
    members = pl.concat([MEMBERS, MEMBERS.with_columns(member=pl.lit("M1"))])

    def drift(first, second):
        return 1e5 / first + 4e5 / second

    def analyse(sections):
        return forces(5, 5), drift(*sections["ix_mm4"])

    ub = steelsieve.sections("UB", grade=300).select("mass_kg_m", "ix_mm4")
    pairs = ub.join(ub, how="cross").filter(drift(pl.col("ix_mm4"), pl.col("ix_mm4_right")) <= 1 / 400)
    found = steelsieve.reanalyse(analyse, members, drift_limit=400, storage="study.log")
    assert found["mass_kg"].sum() == pytest.approx(
        12 * (pairs["mass_kg_m"] + pairs["mass_kg_m_right"]).min(), rel=0.02
    )
    assert (set(found["status"]), set(found["search"]), found["drift"][0] <= 1 / 400) == (
        {"pass"},
        {"optuna"},
        True,
    )

    missed = steelsieve.reanalyse(analyse, members, drift_limit=1e5, trials=8)
    assert set(missed.select("section", "status", "check").rows()) == {("610UB125", "fail", "drift")}


@pytest.mark.parametrize(
    ("analyse", "tables", "options", "fault"),
    [
        (lambda _: None, [MEMBERS], {}, "no forces"),
        (lambda _: (forces(5), float("nan")), [MEMBERS], {}, "not a drift"),
        (lambda _: forces(5), [MEMBERS], {"drift_limit": 300}, "no drift"),
        (lambda _: forces(5), [MEMBERS], {"drift_limit": 0.003}, "not a limit"),
        (lambda _: forces(5), [MEMBERS, forces(5)], {}, "stale"),
        (lambda _: forces(5), [MEMBERS.with_columns(candidates=pl.lit("XB"))], {}, "XB"),
    ],
)
def test_faults_are_named(analyse, tables, options, fault):
    with pytest.raises(steelsieve.InputError, match=fault):
        steelsieve.reanalyse(analyse, *tables, **options)


def section(member):
    return steelsieve.sections("310UB40.4", grade=300).with_columns(member=pl.lit(member))


def model_of(end, E):
    model = pytest.importorskip("Pynite").FEModel3D()
    model.add_material("steel", E, 0.39 * E, 0.28, 0.0)
    model.add_section("any", 1.0, 1.0, 1.0, 1.0)
    model.add_member("M", model.add_node("i", 0, 0, 0), model.add_node("j", *end), "steel", "any")
    return model


@pytest.mark.parametrize(
    ("end", "m", "kN"), [((6, 0, 0), 1, 1), ((-6, 0, 0), 1, 1), ((0, 0, 6000), 1000, 1000)]
)
def test_the_adapters_forces_agree_with_statics(end, m, kN):
    model = model_of(end, 205e6 * kN / m**2)
    along_x = end[0] != 0
    model.def_support("i", True, True, True, along_x, False, not along_x)
    model.def_support("j", not along_x, True, along_x)
    for direction, load, x in (("FY", -30, 2), ("Fz", -12, 3), ("Fx", -50, 6)):
        model.add_member_pt_load("M", direction, load * kN, x * m, "Q")
    model.add_load_combo("ULS", {"G": 2.0, "Q": 1.0})
    analyse = steelsieve.pynite(
        model, self_weight="G", length_unit="m" if m == 1 else "mm", force_unit="kN" if kN == 1 else "N"
    )
    analyse(section("M").with_columns(mass_kg_m=500.0))  # which must leave no weight behind
    (found,) = analyse(section("M"))

    w = 2 * 40.4 * 9.81e-3
    at_load = found.filter((pl.col("x_m") - 2).abs() < 1e-3)
    assert at_load["mx_knm"].to_list() == pytest.approx([30 * 2 * 4 / 6 + w * 2 * 4 / 2] * 2, rel=1e-4)
    assert at_load["vy_kn"].to_list() == pytest.approx([20 + w, -10 + w], rel=1e-4)
    assert at_load.select("my_knm", "vx_kn", "compression_kn").row(0) == pytest.approx((12, 6, 50), rel=1e-4)


def test_the_adapters_drift_is_that_of_a_cantilever_about_its_major_axis():
    model = model_of((0, 4, 0), 205e6)
    model.def_support("i", *[True] * 6)
    model.add_node_load("j", "FX", 10.0, "W")
    model.add_load_combo("ULS", {"W": 1.5})
    model.add_load_combo("SLS", {"W": 1.0}, ["sls"])
    found, combinations, drift = steelsieve.pynite(model, self_weight=None)(section("M"))
    assert drift == pytest.approx(10e3 * 4000**2 / (3 * 205e3 * 86.4e6), rel=0.005)  # Ix as published
    assert combinations["limit_state"].to_list() == ["uls", "sls"]
    # The top is local +y, which faces -X on a rising column: the load stretches it.
    assert found.row(0, named=True)["mx_knm"] == pytest.approx(-60)
    with pytest.raises(steelsieve.InputError, match="no load combination has the case G"):
        steelsieve.pynite(model, self_weight="G")


@pytest.mark.parametrize(
    ("name", "options"), [("portal_frame", {"drift_limit": 150, "trials": 6}), ("multi_storey", {})]
)
def test_the_example_frames_pass(name, options):
    pytest.importorskip("Pynite")
    found = runpy.run_path(str(EXAMPLES / f"{name}.py"))["design"](**options)
    assert set(found["status"]) == {"pass"}
    assert found["drift"][0] <= 1 / options.get("drift_limit", 1)
