"""One model gives one answer, whichever program's layout it comes in. The files are synthetic."""

import polars as pl
import pytest
from loads import synthetic_exports as write
from loads.support import check, faults, load, only, record, remarked, restraints, size, table
from loads.synthetic_etabs import at
from polars.testing import assert_frame_equal

import steelsieve

TOP = table("member,top_restraints_m / 1,1 / 2,1.5 / 3,1")  # so that it matters which flange is up


@pytest.fixture
def saved(tmp_path):
    def saved(content, name="synthetic.txt"):
        if isinstance(content, dict):
            return write.write_sheets(tmp_path / "synthetic.xlsx", content)
        (tmp_path / name).write_text(content, encoding="utf-8", newline="")
        return tmp_path / name

    return saved


def utilisations(*files, **options):
    with pytest.warns(UserWarning) as said:
        found = steelsieve.check(*files, TOP, detail=True, **options)
    assert any("shear is the slope of the moment" in str(each.message) for each in said)
    return found.select("member", "check", "utilisation").sort(pl.all())


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    found = utilisations(write.frame_model().write(tmp_path_factory.mktemp("etabs") / "synthetic.xlsx"))
    # wL²/8 = 32 kNm, with an export's δs of 1.2, over the published φMsx of 182 kNm.
    assert found.filter(member="2", check="section moment x")["utilisation"].item() == pytest.approx(
        1.2 * 32 / 182, rel=0.02
    )
    return found


WRITERS = {
    "s2k": write.s2k,
    "s2k with decimal commas": lambda model: write.s2k(model).replace(".", ",").replace("40,4", "40.4"),
    "report": write.sap_report,
    "csv": write.sap_csv,
    "xlsx": write.sap_sheets,
    "SPACE GASS": write.spacegass,
    "SPACE GASS with Z up": lambda model: write.spacegass(model, up="Z"),
    "SPACE GASS with flipped sections": lambda model: write.spacegass(model, flipped=True),
    "SAF": write.saf_sheets,
}


@pytest.mark.parametrize("layout", WRITERS)
def test_every_layout_gives_the_same_checks(saved, expected, layout):
    path = saved(WRITERS[layout](write.frame_model()))
    assert_frame_equal(utilisations(path), expected, rel_tol=1e-4)


def test_microstran_gives_the_checks_of_its_end_forces(saved, tmp_path):
    model = write.frame_model()
    for frame in model.frames.values():
        frame.rows = [frame.rows[0], frame.rows[-1]]
    expected = utilisations(model.write(tmp_path / "ends.xlsx"))
    archive = saved(write.microstran_archive(model), "job.arc")
    assert_frame_equal(utilisations(saved(write.microstran_report(model), "job.p1"), archive), expected)
    actions = saved(write.microstran_csv(model), "job.csv")
    assert_frame_equal(utilisations(actions, archive, units="kN,m", axial="compression"), expected)
    assert "--axial" in str(faults(actions, archive, units="kN,m")[0])
    assert "contradict" in str(faults(actions, archive, units="kN,mm", axial="compression")[0])


@pytest.mark.parametrize("layout", ["s2k", "SPACE GASS", "SAF"])
def test_a_member_turned_over_is_not_joined_and_is_said(saved, layout):
    loads = load(saved(WRITERS[layout](write.frame_model(angle=180))), TOP)
    assert record(loads, "2")["run_length"] == 3000
    assert remarked(loads, "Member 2: it is upside down")


def test_the_vertical_axis_is_said_and_can_be_overruled(saved):
    path = saved(write.spacegass(write.frame_model(), up="Z"))
    assert remarked(load(path), "Z is taken as up")
    assert load(path, vertical="y").members["is_column"].to_list() == [False, False, False, True]


def test_a_section_that_is_not_the_catalogues_of_its_name_is_not_checked(saved):
    path = saved(write.spacegass(write.frame_model()).replace("5210", "10420"))
    assert "its area is 10,420 mm² in the model" in faults(path, command="check")[0].problem
    assert "not the catalogue's" in size(path)["notes"][0]
    named = pl.DataFrame({"member": list("1234"), "section": "310UB40.4"})
    assert check(path, named)["status"].to_list() == ["pass"] * 4


@pytest.mark.parametrize(("strength", "grade"), [("N", "300"), ("H", "350")])
def test_space_gass_strengths_give_the_grade(saved, strength, grade):
    path = saved(write.spacegass(write.frame_model(), write.steel_group("1-3", grade=strength)))
    assert check(path).filter(member="1")["grade"].item() == grade


def test_a_steel_weaker_than_any_grade_is_said(saved):
    assert remarked(load(saved(write.spacegass(write.frame_model(), fy=200))), "not a known grade")


@pytest.mark.parametrize(
    ("group", "held"),
    [
        (
            {"top": '"1@1,2@2.5",FLLF'},
            [(0, "F", "F"), (1, "L", "U"), (3.5, "L", "U"), (6, "L", "U"), (8, "F", "F")],
        ),
        (
            {"top": '"0.25",FLF', "bottom": '"0.25",ULU', "units": "R"},
            [(0, "P", "P"), (2, "F", "F"), (8, "P", "P")],
        ),
        ({"top": '"3",FFL', "bottom": '"",FU'}, [(0, "F", "F"), (3, "P", "P"), (8, "U", "U")]),
        ({"top": '"",PS', "bottom": '"",PR'}, [(0, "P", "P"), (8, "F", "F")]),
        ({"top": '"9",FLF'}, [(0, "P", "P"), (8, "P", "P")]),
    ],
)
def test_a_design_group_is_one_member_with_its_restraints(saved, group, held):
    loads = load(saved(write.spacegass(write.frame_model(), write.steel_group("1,2,3", **group))))
    assert loads.members["member"].to_list() == ["4", "1"]
    assert restraints(loads, "1") == held


def test_a_design_groups_continuous_restraint_and_lengths(saved):
    def grouped(**group):
        return load(saved(write.spacegass(write.frame_model(), write.steel_group("3,2,1", **group))))

    loads = grouped(top='"",FCF', lengths="N,9,Y,N,2.5,Y,N,3,4")
    assert (*record(loads, "1")["le"], record(loads, "1")["leb"]) == (9000, 2500, 4000)
    assert loads.members["top_restraints"][1] == "C"
    partly = [x for x, top, _ in restraints(grouped(top='"2",FCLF'), "1") if top == "L"]
    assert max(partly) == 2 and len(partly) > 15


def test_a_design_group_does_not_hold_a_free_tip(saved):
    model = write.frame_model()
    del model.supports[at(8)]
    loads = load(saved(write.spacegass(model, write.steel_group("1-3"))))
    assert restraints(loads, "1")[-1] == (8, "U", "U")


def test_a_design_group_that_cannot_be_joined_stays_in_pieces(saved):
    loads = load(saved(write.spacegass(write.frame_model(), write.steel_group("1,3"))))
    assert loads.members.height == 4 and remarked(loads, "3 does not start where 1 ends")


def test_numbered_cases_go_by_number_or_title_and_groups_mark_service(saved):
    text = write.spacegass(
        write.frame_model(), 'COMBINATIONS\n20,1,1\nTITLES\n10,"Strength"\n20,"Long term"\n1,"EQ"'
    )
    head, rows = text.removesuffix("END\r\n").split("AND MOMENTS")
    service = rows.replace("\n10,", "\n20,")
    text = f'{head}AND MOMENTS{rows}{service}LOAD CASE GROUPS\n1,"SLS",15,-25\nEND'
    cases = load(saved(text)).cases
    assert [(each.name, each.limit_state) for each in cases.combinations] == [
        ("10: Strength", "uls"),
        ("20: Long term", "sls"),
    ]
    assert cases.maybe_earthquake == [True, False]
    for name in ("20", "long term"):
        assert len(load(saved(text), ignore_case=[name]).cases.combinations) == 1


def combinations(*terms):
    rows = (f'   ComboName={n}   ComboType="{t}"   CaseName={c}   ScaleFactor={f}' for n, t, c, f in terms)
    return "\n".join(['TABLE:  "COMBINATION DEFINITIONS"', *rows])


def test_combinations_without_forces_are_added_up_from_their_cases(saved):
    model = write.frame_model()
    for frame in model.frames.values():
        frame.rows = [["Dead", "LinStatic", *row[2:]] for row in frame.rows]
    terms = [("A", "Linear Add", "Dead", 1.2), ("B", "Linear Add", "A", 2), ("E", "Envelope", "B", 1)]
    loads = load(saved(write.s2k(model, combinations(*terms))))
    assert [(each.name, each.factors) for each in loads.cases.combinations] == [
        ("A", (("Dead", 1.2),)),
        ("B", (("Dead", 2.4),)),
    ]
    assert remarked(loads, "wrong after a non-linear analysis")
    path = saved(
        write.s2k(model, combinations(*terms, ("C", "SRSS", "Dead", 1), ("D", "Linear Add", "Wind", 1)))
    )
    assert "combinations C, D have no forces" in faults(path)[0].problem
    assert "1.35G" in [each.name for each in load(path, case={"Dead": "G"}).cases.combinations]


def test_saf_results_with_sagging_reversed_are_refused(saved):
    def sheets(sagging):
        return saved(write.saf_sheets(write.frame_model(), ("Load case", "Dead", ""), sagging))

    assert size(sheets(1), case={"Dead": "G"}).height == 4
    assert "bend upward" in faults(sheets(-1), case={"Dead": "G"})[0].problem


def test_saf_results_may_be_several_tables_on_a_sheet(saved, expected):
    sheets = write.saf_sheets(write.frame_model())
    header, *rows = sheets["ResultInternalForce1D"]
    left, right = [header, *rows[:5], header, *rows[5:10]], [header, *rows[10:]]
    left += [[""] * len(header)] * (len(right) - len(left))
    right += [[]] * (len(left) - len(right))
    sheets["ResultInternalForce1D"] = [[*one, "", *other] for one, other in zip(left, right, strict=True)]
    assert_frame_equal(utilisations(saved(sheets)), expected)


def test_a_curved_member_is_not_covered(saved):
    sheets = write.saf_sheets(write.frame_model())
    sheets["StructuralCurveMember"][4][3] = "Circular Arc"
    assert size(saved(sheets))["status"].to_list() == ["pass"] * 3 + ["not_covered"]


def etabs_csv(title, headers, *rows, units=",,,m,kN,kN,kN,kN-m,kN-m,kN-m"):
    return "\n".join(
        filter(None, [title and f"TABLE:  {title}", f"Story,{headers},P,V2,V3,T,M2,M3", units, *rows])
    )


def brace(case, P):
    return [f"L1,D1,{case},{x},{P},0,0,0,0,0" for x in (0, 5)]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (
            etabs_csv(
                "Design Forces - Braces", "Brace,Combo,Station", *brace("S-1", -500), *brace("S-2", 300)
            ),
            {},
        ),
        (etabs_csv("", "Brace,Combo,Station", *brace("S-1", -500), *brace("S-2", 300)), {}),
        (
            etabs_csv(
                "Brace Forces",
                "Brace,Load Case/Combo,Station",
                *brace("Comb1 Max", 300),
                *brace("Comb1 Min", -500),
                *brace("Dead", -900),
                *brace("Modal 1", -999),
            ),
            {},
        ),
        (
            etabs_csv("", "Brace,Load,Loc", *brace("X MAX", 300), *brace("X MIN", -500), units=""),
            {"units": "kN m", "factored": True},
        ),
    ],
)
def test_etabs_design_forces_and_older_tables(saved, text, options):
    found = check(saved(text, "synthetic.csv"), set={"section": "200UC52.2"}, detail=True, **options)
    assert found["member"][0] == "D1@L1"
    # In grade 300, φNs is 0.9 × 6660 mm² × 300 MPa.
    for name, force in (("section compression", 500), ("tension", 300)):
        assert only(found.filter(check=name))["utilisation"] == pytest.approx(force / 1798, rel=3e-3)


def test_a_spectrums_permutations_in_design_forces_have_no_shape(saved):
    rows = [
        f"L1,B1,{case},{x},0,{V},0,0,0,{M}"
        for case, V in (("E-1", 10), ("G-1", -10))
        for x, M in ((0, 0), (5, 50))
    ]
    loads = load(saved(etabs_csv("Design Forces - Beams", "Beam,Combo,Station", *rows), "synthetic.csv"))
    assert loads.loading.fragments["enveloped"].tolist() == [True, False]


def cut(text, lines):
    return "\n".join(text.split("\n")[:-lines]) + "\n"


def without(text, words):
    return "\n".join(line for line in text.split("\n") if words not in line)


def two_cases():
    model = write.frame_model()
    for frame in model.frames.values():
        frame.rows += [["Other", *row[1:]] for row in frame.rows]
    return write.sap_csv(model).split("\n\n")[0]


MODEL = write.frame_model()
BRACE = "Brace,Load Case/Combo,Station"


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.s2k", cut(write.s2k(MODEL), 2), "cut short: it does not end with END TABLE DATA"),
        ("a.txt", cut(write.spacegass(MODEL), 5), "cut short: it does not end with END"),
        ("a.txt", without(write.spacegass(MODEL), "10,3,1,3.0"), "stations of member 3 stop short"),
        (
            "a.txt",
            without(write.spacegass(MODEL), "4,5,3,0"),
            "ends at node 4, which the export does not have",
        ),
        ("a.txt", write.sap_report(MODEL)[:905], "cut short"),
        ("a.p1", cut(write.microstran_report(MODEL), 4), "cut short"),
        ("a.arc", write.microstran_archive(MODEL), "has no forces. Give the analysis report"),
        ("a.csv", cut(two_cases(), 1), "stations of member 4 stop short in case Other"),
        ("a.csv", cut(two_cases(), 2), "the last member, 4, lacks cases"),
        ("a.csv", two_cases()[:-5], "this cell is blank"),
        ("a.csv", etabs_csv("Brace Forces", BRACE, *brace("Comb1 Max", -100)), "lacks the Max or Min rows"),
        (
            "a.csv",
            etabs_csv("Brace Forces", BRACE, *brace("Comb1", 1), *brace("Comb1", 9)),
            "two different sets",
        ),
        ("a.csv", etabs_csv("Brace Forces", BRACE, *brace("LC1", 1)), "only unfactored cases"),
        ("a.csv", etabs_csv("", BRACE, *brace("Comb1", 1), units=""), "--units"),
        ("a.csv", write.sap_csv(MODEL).replace("\n4,310UB40.4", "\n3,200UC52.2"), "frame 3 is given twice"),
        (
            "a.csv",
            "TABLE:  Element Joint Forces - Frame\nJoint,F1\n,kN\n1,2\n",
            "Element Joint Forces - Frame are other",
        ),
        ("a.csv", "Frame,Joint,F1,F2,F3,M1,M2,M3\n1,1,1,1,1,1,1,1\n", "no forces in members"),
        ("a.dat", "\0\1\0\0Standard Jet DB\0", "an Access database, which cannot be read. From ETABS"),
        ("a.EDB", "\1\2", "an ETABS model file, which cannot be read. In ETABS, export"),
    ],
    ids=range(19),
)
def test_refusals(saved, name, content, words):
    assert words in str(faults(saved(content, name))[0])


@pytest.mark.parametrize(
    "text",
    [
        write.sap_csv(MODEL).replace("TABLE:  ", "TABLE:").replace("OutputCase", "Load Case"),
        write.sap_report(MODEL).replace("Table:", "TABLE:"),
    ],
    ids=["csv", "report"],
)
def test_other_wordings_of_titles_and_headers(saved, text):
    assert load(saved(text)).members["length"].to_list() == [2000, 3000, 3000, 5000]


def test_nodes_without_units_are_not_said_to_be_missing(saved):
    assert all("--units" in each.remedy for each in faults(saved(without(write.spacegass(MODEL), "UNITS"))))


def test_two_programs_at_once_are_refused(saved):
    (fault,) = faults(saved(write.s2k(MODEL), "a.s2k"), saved(write.spacegass(MODEL)))
    assert "SAP2000 and SPACE GASS" in fault.problem
