"""Section capacities against published tables and another program, all to AS 4100 unless marked."""

import math

import polars as pl
import pytest

from steelsieve.catalog import section_steps
from steelsieve.catalog.capacities import with_capacities

PHI = 0.9
PRINTED = 0.01  # three figures, from rounded dimensions
FAMILIES = ("UB", "UC", "WB", "WC", "PFC", "CHS", "RHS", "SHS")
MAKERS, ASI = "Steel makers' tables", "ASI tables and worked examples"


def design_values(row):
    """In the sources' names and units: kN, kNm and m. A channel's toes are in compression."""
    steps = section_steps(row)
    return {
        "phiMsx": PHI * row["Msx"] / 1e6,
        "phiMsy": PHI * row["Msy_toes"] / 1e6,
        "phiMsy_web": PHI * row["Msy_web"] / 1e6,
        "phiVv": PHI * row["Vvy"] / 1e3,
        "phiNs": PHI * row["Ns"] / 1e3,
        "phiNt": PHI * row["Nt"] / 1e3,
        "Ns": row["Ns"] / 1e3,
        "FLR": row["full_restraint_length"] / 1e3,
        "kf": row["kf"],
        "Zex": row["Zex"],
        "Zey": row["Zey_toes"],
        "lambda_e_flange": steps.bending_x.flange.lambda_e,
        "lambda_e_web": steps.bending_x.web.lambda_e,
    }


# ASI, Design Capacity Tables for Structural Steel (1999); OneSteel's and Austube's section tables.
@pytest.mark.parametrize(
    ("name", "grade", "printed"),
    [
        ("610UB125", "300", {"phiMsx": 927, "phiMsy": 130, "phiVv": 1180, "phiNs": 3820, "FLR": 1.41}),
        ("310UB32.0", "300", {"phiMsx": 134, "phiMsy": 25.0, "phiVv": 283, "phiNs": 1070, "FLR": 0.873}),
        ("250UC89.5", "300", {"phiNt": 2870}),
        ("1200WB455", "300", {"phiMsx": 7110, "phiVv": 2900, "phiNs": 12200}),
        ("400WC144", "300", {"phiMsx": 698, "phiMsy": 303, "phiVv": 907, "FLR": 2.64}),
        ("400WC144", "400", {"kf": 0.964, "Zex": 2410e3, "Zey": 1070e3}),
        ("380PFC", "300", {"phiMsx": 238, "phiMsy": 33.8, "phiMsy_web": 28.9, "phiVv": 657, "FLR": 0.574}),
        ("125PFC", "350", {"Zex": 72.0e3, "Zey": 22.5e3}),
        ("508x6.4CHS", "C350", {"kf": 0.857, "phiMsx": 408}),
        ("200x200x5SHS", "C450", {"kf": 0.785, "Ns": 1340}),
    ],
)
def test_printed_capacities(section, name, grade, printed):
    ours = design_values(section(name, grade))
    assert {key: ours[key] for key in printed} == pytest.approx(printed, rel=PRINTED)


def test_published_section_level_values(section, reference, agree):
    compared = 0
    for case in reference("reference/hot_rolled_published.csv"):
        if not case["section"].rstrip("0123456789.").endswith(FAMILIES):
            continue
        ours = design_values(section(case["section"], case["grade"]))
        quantity = case["quantity"] + ("_web" if case["inputs"] == "compression=web" else "")
        if quantity in ours:
            assert case["nzs_relation"] == "same"
            found = ours[quantity], case["value"], case["tol_pct"] / 100
            agree(ASI, "section capacities, and spacing for full restraint", *found, case=case)
            compared += 1
    assert compared == 141


def as_4100_Zex(steps):
    """AS 4100 differs in Table 5.2 only for webs in bending, where its limits are 82 and 115."""
    flange = steps.flange
    elements = (
        (flange.lambda_e, flange.limits.lambda_ep, flange.limits.lambda_ey),
        (steps.web.lambda_e, 82, 115),
    )
    slenderness, plastic, yielding = max(elements, key=lambda element: element[0] / element[2])
    if slenderness > yielding:
        return steps.Z * yielding / slenderness
    return steps.Z + min(1, (yielding - slenderness) / (yielding - plastic)) * (steps.Zc - steps.Z)


def test_published_strengths_form_factors_and_effective_moduli(section, reference, agree):
    cases = [case for case in reference("data/published_effective.csv") if case["family"] in FAMILIES]
    assert len(cases) == 642
    for case in cases:
        row = section(case["designation"], case["grade"])
        assert row["listed"]
        assert case["fyf_MPa"] in (None, row["fy"]) and case["fyw_MPa"] in (None, row["fyw"]), case
        about_x = section_steps(row).bending_x
        weaker, stronger = sorted([row["Zey_toes"] / 1e3, row["Zey_web"] / 1e3])
        ours = {"kf": row["kf"], "Zey_1e3mm3": weaker, "ZeyA_1e3mm3": weaker, "ZeyB_1e3mm3": stronger}
        web_limits_matter = about_x.web.lambda_e > about_x.web.limits.lambda_ep or row["family"] == "WB"
        ours["Zex_1e3mm3"] = (as_4100_Zex(about_x) if web_limits_matter else row["Zex"]) / 1e3
        for header, value in ours.items():
            if case[header] is None:
                continue
            if row["shape"] == "rhs" and case.get(f"compactness_{header[2:3]}") == "S":
                why = "the tables use an effective width, which gives more than 5.2.5.1"
                found = value, case[header], (0.77, 1 + PRINTED)
                agree(
                    MAKERS, "Ze of slender RHS and SHS, with AS 4100's web limits", *found, case=case, why=why
                )
            elif header == "Zex_1e3mm3" and web_limits_matter:
                assert value == pytest.approx(case[header], rel=PRINTED), case
                why = "Table 5.2 has other limits for webs. With those of AS 4100, all are within 1%"
                found = row["Zex"] / 1e3, case[header], (0.5, 1.04)
                agree(MAKERS, "Zex of WB, and where a web is not compact", *found, case=case, why=why)
            else:
                agree(MAKERS, "kf and Ze of other shapes", value, case[header], case=(case, header))


def test_an_rhs_web_has_lower_limits_than_in_as_4100(section):
    row = section("150x50x2RHS", "C450")
    assert row["Zex"] == pytest.approx(row["Zx"] * 60 / (146 / 2 * math.sqrt(450 / 250)))


@pytest.fixture(scope="module")
def steelas(reference):
    rows = reference("reference/hot_rolled_steelas.csv")
    cases = list({(row["section"], row["grade"]): row for row in rows if row["type"] in FAMILIES}.values())
    assert len(cases) == 212
    return cases


def assert_agrees_with_steelas(agree, basis, row, case, tolerance):
    differs = case["nzs_differs"] or ""
    names = ["kf", "phiNs", "phiNt", "phiVv"]
    names += [] if "X" in differs else ["Zex", "phiMsx"]
    names += [] if "Y" in differs else ["Zey", "phiMsy"]
    ours = design_values(row)
    found = [ours[name] for name in names], [case[name] for name in names]
    agree("steelas 0.2.0", f"section capacities, from {basis} properties", *found, tolerance, case=case)
    # steelas gives cold-formed sections the stress-relieved curve.
    assert row["alpha_b"] == (-0.5 if "N" in differs else case["alpha_b"]), case["section"]


def test_steelas_from_our_properties(section, steelas, agree):
    for case in steelas:
        assert_agrees_with_steelas(
            agree, "our", section(case["section"].split()[0], case["grade"]), case, 0.01
        )


def test_steelas_from_its_own_properties(section, steelas, agree):
    theirs = ("d", "b", "tf", "tw", "fy", "fyw", "fu", "Ag", "Zx", "Zy", "Sx", "Sy")
    rows = [
        section(case["section"].split()[0], case["grade"])
        | {name: float(case[name]) for name in theirs if case[name] is not None}
        for case in steelas
    ]
    computed = with_capacities(pl.DataFrame(rows, infer_schema_length=None))
    for row, case in zip(computed.iter_rows(named=True), steelas, strict=True):
        assert_agrees_with_steelas(agree, "its", row, case, 1e-6)


def test_nzs_3404_verification_examples(agree):
    """Bentley's STAAD.Pro verification examples to NZS 3404:1997, with their own properties."""
    steel = {"flame_cut": False, "fy": 250.0, "fyw": 250.0, "fu": 410.0, "ry": 1.0, "C": 1.0}
    moduli = {"Zx": 484e3, "Zy": 484e3, "Sx": 633.1e3, "Sy": 633.1e3}
    pipe = {"shape": "chs", "d": 323.9, "b": 323.9, "tf": 6.3, "tw": 6.3, "Ag": 6290.0}
    steps = section_steps(steel | moduli | pipe)
    ours = [steps.bending_x.Ms, steps.shear_y.Vv]

    moduli = {"Zx": 3.6e6, "Zy": 2.7e6, "Sx": 4425e3, "Sy": 3114e3}
    tube = {"shape": "rhs", "d": 508.0, "b": 304.8, "tf": 17.73, "tw": 17.73, "Ag": 26774.0}
    steps = section_steps(steel | moduli | tube)
    ours += [steps.bending_x.Ms, steps.bending_y_toes.Ms, steps.compression.Ns]
    printed = [142.4e6, 509.5e3, 995.6e6, 700.7e6, 6024e3]
    agree(
        "STAAD.Pro examples to NZS 3404",
        "capacities of hollow sections",
        [PHI * each for each in ours],
        printed,
    )
