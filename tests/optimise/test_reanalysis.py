import cmath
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

    with pytest.raises(steelsieve.InputError, match="has changed since this study began, in its drift"):
        steelsieve.reanalyse(
            lambda sections: (forces(5, 5), 2 * analyse(sections)[1]),
            members,
            drift_limit=400,
            storage="study.log",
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
def test_the_adapters_forces_agree_with_statics(agree, end, m, kN):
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
    ours = [
        *at_load["mx_knm"],
        *at_load["vy_kn"],
        *at_load.select("my_knm", "vx_kn", "compression_kn").row(0),
    ]
    statics = [*[30 * 2 * 4 / 6 + w * 2 * 4 / 2] * 2, 20 + w, -10 + w, 12, 6, 50]
    agree("Closed forms", "a beam's forces, read from PyNite", ours, statics, 1e-4, action=True)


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


def cantilever(P, sway="FX", *, from_tip=False):
    """A column 4 m high, with 10 kN across its tip and P along it, that can sway one way only."""
    model = model_of((0, -4 if from_tip else 4, 0), 205e6)
    root, tip = "ji" if from_tip else "ij"
    along_x = sway == "FX"
    model.def_support(root, *[True] * 6)
    model.def_support(tip, not along_x, False, along_x, along_x, False, not along_x)
    model.add_node_load(tip, sway, 10.0, "Q")
    model.add_node_load(tip, "FY", -P, "Q")
    model.add_load_combo("ULS", {"Q": 1.0})
    return model


@pytest.mark.parametrize("from_tip", [False, True])
@pytest.mark.parametrize(("P", "sway"), [(800, "FX"), (-2200, "FX"), (70, "FZ")])
def test_p_delta_moments_are_those_of_a_beam_column(agree, P, sway, from_tip):
    model = cantilever(P, sway, from_tip=from_tip)
    model.add_member_pt_load("M", sway, 1e-6, 3.5, "Q")  # at which PyNite's own diagram forgets the sway
    (found,) = steelsieve.pynite(model, self_weight=None, p_delta=True)(section("M"))
    I, M, V = (86.4e-6, "mx_knm", "vy_kn") if sway == "FX" else (7.65e-6, "my_knm", "vx_kn")  # noqa: E741
    k = cmath.sqrt(P / (205e6 * I))
    tip, root = found[M].gather([0, -1] if from_tip else [-1, 0])
    # H tan(kL) / k, which one element gives to about 0.1%.
    exact = (10 * cmath.tan(4 * k) / k).real
    agree("Closed forms", "P-delta moments, read from PyNite", abs(root), exact, 3e-3, action=True)
    assert abs(tip / root) < abs(P) / (205 * 5210)  # PyNite does not iterate, so errs by about the strain
    assert found[V].to_list() == pytest.approx([(found[M][-1] - found[M][0]) / 4] * found.height, rel=1e-4)


def test_a_swaying_cantilever_keeps_its_free_end():
    model = cantilever(800)
    model.nodes["j"].NodeLoads.pop(0)
    model.add_member_dist_load("M", "FX", 5, 5, case="Q")
    (found,) = steelsieve.pynite(model, self_weight=None, p_delta=True)(section("M"))
    assert abs(found["vy_kn"][-1]) < 1e-4 * abs(found["vy_kn"][0])


def test_a_frame_beyond_its_buckling_load_gives_no_forces():
    def analyse(P):
        return steelsieve.pynite(cantilever(P), self_weight=None, p_delta=True)(section("M"))

    euler = cmath.pi**2 * 205e6 * 86.4e-6 / 8**2
    assert abs(analyse(0.97 * euler)[0]["mx_knm"][0]) > 10 * 40
    for P in (1.03 * euler, 3 * euler):
        with pytest.raises(steelsieve.InputError, match="buckles under ULS"):
            analyse(P)


def test_sizes_that_buckle_as_a_frame_are_stiffened():
    model = cantilever(600)
    model.nodes["j"].NodeLoads.pop(0)  # with no sway, only the frame's stiffness shows that it buckles
    members = pl.DataFrame(
        {"member": ["M"], "length_m": 4.0, "section": "310UC158", "lex_m": 4.0, "ley_m": 0.0}
    )
    analyse = steelsieve.pynite(model, self_weight=None, p_delta=True)
    found = steelsieve.reanalyse(analyse, members, analysis="p-delta", set={"ends": "FF"}).row(0, named=True)
    Ix = steelsieve.sections(found["section"], grade=300)["ix_mm4"].item()
    assert cmath.pi**2 * 205e3 * Ix / 8000**2 > 600e3
    assert (found["status"], "buckled" in found["notes"]) == ("pass", True)


def test_a_varying_load_is_whole_across_inner_nodes():
    model = model_of((9, 0, 0), 205e6)
    for x in (3, 6):
        model.add_node(f"at {x}", x, 0, 0)
    model.def_support("i", True, True, True, True)
    model.def_support("j", False, True, True)
    model.add_member_dist_load("M", "FY", -10, 0, case="Q")
    model.add_load_combo("ULS", {"Q": 1.0})
    (found,) = steelsieve.pynite(model, self_weight=None)(section("M"))
    assert found["vy_kn"].gather([0, -1]).to_list() == pytest.approx([10 * 9 / 3, -10 * 9 / 6])
    assert len(model.members["M"].DistLoads) == 1


def test_tags_and_sections_are_read_at_each_analysis():
    model = cantilever(0)
    analyse = steelsieve.pynite(model, self_weight=None)
    for name, tags in (("S", "SLS"), ("F", ["other", "fire"])):
        model.add_load_combo(name, {"Q": 1.0}, tags)
    _, combinations, drift = analyse(section("M"))
    assert combinations["limit_state"].to_list() == ["uls", "sls", "fire"]
    assert analyse(section("M").with_columns(pl.col("ix_mm4") / 2))[2] == pytest.approx(2 * drift)


def test_a_slab_divides_a_column_into_storeys():
    model = cantilever(0)
    for name, x, z in (("a", 0, 0), ("b", 1, 0), ("c", 1, 1), ("d", 0, 1)):
        model.def_support(model.add_node(name, x, 2, z), *[True] * 6)
    model.add_quad("slab", *"abcd", 0.2, "steel")
    model.add_load_combo("SLS", {"Q": 1.0}, ["sls"])
    drift = steelsieve.pynite(model, self_weight=None)(section("M"))[2]
    assert drift == pytest.approx(10e3 * 2000**2 / (3 * 205e3 * 86.4e6), rel=0.005)


@pytest.mark.parametrize(
    ("change", "adapter", "options", "fault"),
    [
        (None, {}, {"analysis": "p-delta"}, "not p-delta"),
        (None, {"p_delta": True}, {"analysis": "second-order"}, "not second-order"),
        (None, {"force_unit": "N"}, {}, "E = 205 MPa"),
        (lambda model: model.add_member_self_weight("FY", -1, "Q"), {}, {}, "would not follow"),
        (lambda model: model.add_member_self_weight("FZ", -1, "Q"), {"self_weight": "Q"}, {}, "along FZ"),
        (lambda model: model.add_load_combo("B", {"Q": 1}, ["uls", "sls"]), {}, {}, "tagged uls and sls"),
    ],
)
def test_the_adapter_refuses_what_would_give_false_forces(change, adapter, options, fault):
    model = cantilever(0)
    if change:
        change(model)
    analyse = steelsieve.pynite(model, **{"self_weight": None} | adapter)
    with pytest.raises(steelsieve.InputError, match=fault):
        steelsieve.reanalyse(analyse, pl.DataFrame({"member": ["M"], "length_m": 4.0}), **options)


@pytest.mark.parametrize(
    ("name", "options"), [("portal_frame", {"drift_limit": 150, "trials": 6}), ("multi_storey", {})]
)
def test_the_example_frames_pass(name, options):
    pytest.importorskip("Pynite")
    found = runpy.run_path(str(EXAMPLES / f"{name}.py"))["design"](**options)
    assert set(found["status"]) == {"pass"}
    assert found["drift"][0] <= 1 / options.get("drift_limit", 1)
