import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from steelsieve.catalog import UnknownName, grade_from_material, grade_name, listing


def chosen(catalogue, spec, grade=None):
    return catalogue.frame[catalogue.candidates(spec, grade).rows]


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("310 ub 40.4", "310UB40.4"),
        ("310UB40.40", "310UB40.4"),
        ("530UB82", "530UB82.0"),
        ("150 UC 30", "150UC30.0"),
        ("310UC158.0", "310UC158"),
        ("700 WB 130", "700WB130"),
        (" 200\N{NO-BREAK SPACE}pfc ", "200PFC"),
        ("89*5 SHS", "89x89x5.0SHS"),
        ("200x9 SHS", "200x200x9.0SHS"),
        ("100X100X10.0SHS", "100x100x10.0SHS"),
        ("75*50*6 RHS", "75x50x6.0RHS"),
        ("200 × 100 × 6 RHS", "200x100x6.0RHS"),
        ("508x6.4CHS", "508.0x6.4CHS"),
    ],
)
def test_spellings(section, spelling, name):
    assert section(spelling)["section"] == name


@pytest.mark.parametrize(
    "name",
    ["310UB40", "310UB", "310UB404", "700WB13", "20PFC", "380 PFC x2", "900 WB 218-A", "200UC46_190X6", ""],
)
def test_a_near_miss_is_never_matched(catalogue, name):
    for find in (catalogue.named, catalogue.candidates):
        with pytest.raises(UnknownName) as raised:
            find(name, None)
        assert raised.value.column == "section"


@given(data=st.data())
def test_any_list_of_respelled_names_finds_those_sections(catalogue, data):
    names = data.draw(st.lists(st.sampled_from(catalogue.frame["section"].to_list()), min_size=1, max_size=5))
    spec = ""
    for name in names:
        family = name.strip("0123456789.x")
        spelling = name.replace(family, data.draw(st.sampled_from([family, f" {family.lower()} "])))
        spec += spelling.replace("x", data.draw(st.sampled_from(["x", "*", " × "])))
        spec += data.draw(st.sampled_from([" ", ",", "; "]))
    assert sorted(chosen(catalogue, spec)["section"]) == sorted(set(names))


def test_an_unknown_name_offers_near_ones(catalogue):
    with pytest.raises(UnknownName) as raised:
        catalogue.candidates("UC 310 UB 40.5", None)
    error = pickle.loads(pickle.dumps(raised.value))
    assert "'310 UB 40.5'" in error.problem and "310UB40.4" in error.remedy


def test_a_family_is_not_a_section(catalogue):
    with pytest.raises(UnknownName, match="is a family"):
        catalogue.named("UB", None)


def test_no_grade_means_the_lowest_listed(section):
    names = ("310UB40.4", "760UB244", "310UBP149", "88.9x5CHS", "508x6.4CHS", "89x5SHS")
    assert [section(name)["grade"] for name in names] == ["300", "350", "300", "C250", "C350", "C350"]


def test_a_section_can_be_named_in_any_grade_of_its_product(catalogue, section):
    row = section("508x6.4CHS", "c250l0")
    assert (row["fy"], row["listed"]) == (250, False)
    for grade in ("C350", "400", "S355"):
        with pytest.raises(UnknownName, match="300, 350") as raised:
            catalogue.named("310UB40.4", grade)
        assert raised.value.column == "grade"


def test_a_family_is_its_current_sections_lightest_first(catalogue):
    rows = chosen(catalogue, "uc;UB, UB 310UB40.4")
    assert rows.height == 28 + 13 and set(rows["grade"]) == {"300"} and set(rows["status"]) == {"current"}
    assert rows["section"][:2].to_list() == ["150UB14.0", "100UC14.8"]
    assert chosen(catalogue, "UB 760UB244")["section"][-1] == "760UB244"


def test_ties_in_mass_go_to_depth_then_name_then_fy(catalogue):
    rows = chosen(catalogue, "UB UC WB WC PFC CHS RHS SHS", "300 350 C350 C450")
    order = rows.select("mass_kg_m", "d", "section", "fy").rows()
    assert order == sorted(order) and rows["mass_kg_m"].is_duplicated().any()


@pytest.mark.parametrize(
    ("spec", "grade", "counts", "regraded"),
    [
        ("CHS", None, {"C250": 26, "C350": 47}, ()),
        ("CHS", " ", {"C250": 26, "C350": 47}, ()),
        ("CHS", "C350", {"C350": 47}, ()),
        ("CHS", "C450", {"C450": 73}, ()),
        ("UBP", "350", {"350": 4}, ()),
        ("88.9x5CHS", "C350", {"C350": 1}, ()),
        ("PFC", "Grade 300, Grade 350", {"300": 10, "350": 10}, ()),
        ("PFC 89*5 SHS", "300 C450", {"300": 10, "C450": 1}, ()),
        ("PFC wc 89*5 SHS", "350", {"350": 10, "300": 18, "C350": 1}, ("WC", "89x89x5.0SHS")),
    ],
)
def test_candidates_by_grade(catalogue, spec, grade, counts, regraded):
    assert dict(chosen(catalogue, spec, grade)["grade"].value_counts().iter_rows()) == counts
    assert catalogue.candidates(spec, grade).regraded == regraded


@pytest.mark.parametrize("grade", ["C350", "400", "300 S355", "275"])
def test_a_grade_that_nothing_comes_in_is_an_error(catalogue, grade):
    with pytest.raises(UnknownName) as raised:
        catalogue.candidates("UB 200PFC", grade)
    assert raised.value.column == "grade"


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("300", ["300", "300.0", "Grade 300", "GR300", "300PLUS", "300 L0", "300L15", "300S0", "300PLUS-S0"]),
        ("C350", ["c350", "C350L0", "Grade C350", "C 350"]),
        ("WR350", ["wr350L0", "WR350/L0"]),
        ("G450", ["g450", "G 450", "Grade G450"]),
        ("HA250/1", ["ha250/1"]),
        (None, ["", "30", "3000", "-300", "300.5", "G400", "C300", "S355", "300W", "300 350", "275"]),
    ],
)
def test_grade_names(catalogue, name, spellings):
    assert {grade_name(text) for text in spellings} == {name}
    assert {catalogue.is_grade(text) for text in spellings} == {name is not None}


@pytest.mark.parametrize(
    ("name", "materials"),
    [
        ("300", ["AS3679.1-300(11mm<=t<=17mm)", "AS/NZS 3679.1:2016 Grade 300S0", "Steel 300PLUS", "300"]),
        ("250", ["AS3678-250(t<=8mm)", "AS3679.1-250"]),
        ("C350", ["AS1163-C350", "AS/NZS 1163 C350L0", "AS1163-350"]),
        ("G450", ["AS1397-G450", "AS1397-450", "G450"]),
        (None, ["A992Fy50", "S355", "Q350", "SS400", "SM400", "350W", "AS3678-G450", "AS1397-C450", "STEEL"]),
        (None, ["AS3679.1", "AS3679.300", "AS 1250", "AS3678-C350", "300 (fy 250)", "4000Psi", "C30", ""]),
    ],
)
def test_grades_in_material_names(name, materials):
    assert {grade_from_material(text) for text in materials} == {name}


def test_listing(catalogue):
    table = listing(catalogue, "380PFC", None, False)
    assert table["grade"].to_list() == ["300", "350"]
    row = table.row(0, named=True)
    assert (row["d_mm"], row["fy_mpa"], row["fyw_mpa"], row["compactness_x"]) == (380, 280, 320, "compact")
    # OneSteel's values; Zey is that of the weaker direction.
    assert (row["ae_mm2"], row["zey_mm3"]) == pytest.approx((7030, 115e3), rel=0.01)
    assert row["compactness_y"] == "non-compact"
    assert "1.1.4" in listing(catalogue, "60.3x2.9CHS", None, False)["notes"][0]


@pytest.mark.parametrize(
    ("spec", "grade", "withdrawn", "count"),
    [
        ("UB", None, False, 56),
        ("UB", "350", True, 35),
        ("UB", "300", True, 28),
        ("760UB244", None, False, 1),
        ("UBP", "350", False, 4),
        (None, "400", False, 41),
    ],
)
def test_listing_filters(catalogue, spec, grade, withdrawn, count):
    assert listing(catalogue, spec, grade, withdrawn).height == count


def test_listing_refuses_a_grade_that_would_leave_nothing(catalogue):
    with pytest.raises(UnknownName, match="300, 350"):
        listing(catalogue, "UB", "C350", False)
