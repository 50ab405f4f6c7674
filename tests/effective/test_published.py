"""Against the makers' and SFIA's tables."""

import csv

import pytest
from effective.sections import DOWN, UP, area, modulus, purlin

OLDER_RULE = "Lysaght's older rule for lips gives less where a flange's b/t is below S"
WHY = {
    "direct": "",
    "older_rule": OLDER_RULE,
    "indicative": "the table is for a stud with a hole in its web, and ours has none",
    "aisi_only": "AISI has a rule for webs over 4 flanges deep that AS/NZS 4600 lacks",
}


def table(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def weaker_modulus(section):
    return min(modulus(section, toward).Ze for toward in (UP, DOWN))


@pytest.mark.parametrize(
    ("section", "Ae", "Ze"),
    [  # Lysaght Zeds and Cees guide, May 2025, pp. 7-8
        (purlin("cee", 102, 51, 51, 12.5, 1.0, 5, 550), 113, 5370),
        (purlin("cee", 203, 76, 76, 15.5, 1.5, 5), 251, 24100),
        (purlin("zed", 152, 65, 61, 16.5, 1.5, 5), 248, 17200),
        (purlin("zed", 350, 129, 121, 30, 3.0, 5), 940, 159000),
    ],
)
def test_lysaght_purlins(section, Ae, Ze):
    assert area(section).Ae == pytest.approx(Ae, rel=0.005)
    assert weaker_modulus(section) == pytest.approx(Ze, rel=0.005)


def test_reference_rows(shared, agree):
    rows = [
        r
        for r in table(shared / "reference/cold_formed_published.csv")
        if r["quantity"] in ("Ae", "Ze", "Ms")
    ]
    assert len(rows) > 80
    for r in rows:
        sizes = [float(r[f"{name}_mm"] or 0) for name in ("D", "B_top", "B_bottom", "lip", "t", "ri")]
        kind, fy = "zed" if "zed" in r["shape"] else "cee", float(r["fy_MPa"])
        section = purlin(kind, *sizes, fy, float(r["lip_angle_deg"] or 90), E=float(r["E_MPa"]))
        ours = area(section).Ae if r["quantity"] == "Ae" else weaker_modulus(section)
        ours *= fy / 1e6 if r["quantity"] == "Ms" else 1
        # The other rows follow rules that give less, and the reference says by how much.
        most = {"direct": float(r["tol_pct"]), "older_rule": 4.45, "indicative": 2.0, "aisi_only": 21.5}[
            r["use"]
        ]
        least = {"direct": -most, "aisi_only": 7.5}.get(r["use"], -0.5)
        found = ours, float(r["value"]), (1 + least / 100, 1 + most / 100)
        agree("Lysaght, SFIA and AISI", "effective area and modulus", *found, case=r["id"], why=WHY[r["use"]])


@pytest.mark.parametrize(("kind", "column"), [("cee", "Zxe_1e3mm3"), ("zed", "Zx1e_1e3mm3")])
def test_every_lysaght_size(shared, agree, kind, column):
    listed = {
        (r["manufacturer"], r["designation"]): r for r in table(shared / "data/sections_cold_formed.csv")
    }
    for r in table(shared / f"data/published_{kind}.csv"):
        given = listed["Lysaght", r["designation"]]
        d, top, bottom, lip, t, ri = (
            float(given[f"{name}_mm"]) for name in ("d", "b1", "b2", "lip", "t", "ri")
        )
        fy = float(r["grade"][1:])
        section = purlin(kind, d, top, bottom, lip, t, ri, fy)
        why = "" if (bottom - 2 * (ri + t)) / t >= 1.28 * (200_000 / fy) ** 0.5 else OLDER_RULE
        for ours, printed in ((area(section).Ae, r["Ae_mm2"]), (weaker_modulus(section) / 1e3, r[column])):
            if printed:
                found = ours, float(printed), (0.99, 1.045 if why else 1.01)
                agree("Lysaght", "Ae and Ze of Cees and Zeds", *found, case=r["designation"], why=why)
