"""What an export leaves out, or a run would pass over, is checked or said. The files are synthetic."""

import pytest
from loads import synthetic_exports as write
from loads.support import beam, check, load, record, remarked, table, udl
from loads.synthetic_etabs import Model, at, girder


def portal():
    model = Model()
    model.support(at(0, 0), at(6))
    return model, model.add("B", at(0), at(6)), model.add("C", at(0, 0), at(0), "Column")


def with_case(frame, case, kind="Combination", P=-1):
    frame.rows += [[case, kind, "", x, P, 0, 0, 0, 0, 0] for x in (0, frame.length)]


def test_a_combination_that_only_the_beams_table_has_is_missed_on_columns(tmp_path):
    model, beam, _ = portal()
    with_case(beam, "ULS wind")
    members = load(model.write(tmp_path / "a.xlsx")).members
    assert members.filter("lacks_cases")["member"].to_list() == ["C"]


def test_design_forces_do_not_lack_the_cases_or_permutations_of_other_tables(tmp_path):
    def forces(title, headers, *cases):
        rows = (f"{case},{x},-1,0,0,0,0,0\n" for case in cases for x in (0, 5))
        units = "," * headers.count(",") + ",m,kN,kN,kN,kN-m,kN-m,kN-m"
        return f"TABLE:  {title}\n{headers},Station,P,V2,V3,T,M2,M3\n{units}\n{''.join(rows)}"

    (path := tmp_path / "a.csv").write_text(
        forces("Design Forces - Braces", "UniqueName,Combo", "1,S-1", "1,S-2")
        + forces("Element Forces - Beams", "UniqueName,Case,CaseType", "2,S,Combination", "2,Dead,LinStatic")
    )
    assert not load(path).members["lacks_cases"].any()


def test_a_factored_non_linear_case_is_checked_beside_the_combinations(tmp_path):
    model, beam, column = portal()
    for frame in (beam, column):
        with_case(frame, "1.2G+1.5Q NL", "NonStatic", P=-2000)
        with_case(frame, "Wind", "LinStatic", P=-3000)
    found = check(model.write(tmp_path / "a.xlsx"))
    # The published φNs is 1,428 kN.
    assert found.select("status", "case").rows() == [("fail", "1.2G+1.5Q NL")] * 2


def test_a_case_in_none_of_the_exports_combinations_is_named(tmp_path):
    head, rows = write.spacegass(write.frame_model()).removesuffix("END\r\n").split("AND MOMENTS")
    others = "".join(rows.replace("\n10,", f"\n{case},") for case in (1, 2))
    (path := tmp_path / "a.txt").write_text(f"{head}AND MOMENTS{rows}{others}END")
    assert remarked(load(path), "none of the export's combinations: 2.")


@pytest.mark.parametrize(
    ("span", "last", "clear"), [(6, 4.8, True), (6, 4.7, False), (2, 1.2, True), (2, 1, False)]
)
def test_stations_are_of_the_clear_length_only_within_an_end_offset(tmp_path, span, last, clear):
    model = girder((0, span))
    model.frames["G1"].rows = [["ULS", "Combination", "", x, 0, -10, 0, 0, 0, 10 * x] for x in (0, last)]
    loads = load(model.write(tmp_path / "a.xlsx"))
    assert record(loads, "G1")["clear_length"] == clear != remarked(loads, "diagrams were extended")


def test_a_member_has_no_grade_if_one_of_its_parts_has_none(tmp_path):
    model = girder((0, 3, 6), section="250UB25.7")  # of A36, after a piece of grade 300
    loads = load(model.write(tmp_path / "a.xlsx"), table("member,parts,candidates / G,G1 G2,UB"))
    assert loads.members["material_grade"].to_list() == [None]


@pytest.mark.parametrize("up", ["Y", "Z"])
def test_a_sideways_acceleration_is_not_taken_for_weight(tmp_path, up):
    more = f"SELFWEIGHT\n1,-0.3,0,0\n2,1.0,0,0\n3,{'0,-1.1,0' if up == 'Y' else '0,0,-1'}"
    (path := tmp_path / "a.txt").write_text(write.spacegass(write.frame_model(), more, up))
    assert remarked(load(path), f"{up} is taken as up, by the direction of self weight")


def test_a_load_case_group_for_both_limit_states_is_ultimate(tmp_path):
    more = 'LOAD CASE GROUPS\n1,"SLS and strength",10'
    (path := tmp_path / "a.txt").write_text(write.spacegass(write.frame_model(), more))
    assert [each.limit_state for each in load(path).cases.combinations] == ["uls"]


def test_flags_that_do_nothing_are_said(tmp_path):
    for files in ([girder().write(tmp_path / "a.xlsx")], [beam(), udl()]):
        loads = load(*files, units="N,mm", vertical="y")
        assert remarked(loads, "--units was not used") and remarked(loads, "--vertical was not used")
