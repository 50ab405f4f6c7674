"""Each command's columns, their types and order, and its exit statuses."""

import shlex
from importlib.resources import files
from pathlib import Path

import polars as pl
import pytest
from interface.promises import RULE, assert_kept

import steelsieve
from steelsieve.cli import main

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

# A column is text, unless it is marked as a float or an integer.
TYPES = {"": pl.String, "f": pl.Float64, "i": pl.Int64}
VERDICT = "utilisation:f status check clause"
CHECKED = f"member group section grade mass_kg:f {VERDICT} case x_m:f"
SIZED = f"{CHECKED} next_lighter next_lighter_reason search"
LAST = "restraint_kn:f notes"
EXAMPLE = files("steelsieve.loads") / "example"
BEAM = pl.DataFrame(
    {
        "member": "B1",
        "length_m": 6,
        "section": "310UB40.4",
        "case": "ULS",
        "x_m": [0, 3, 6],
        "mx_knm": [0, 30, 0],
    }
)
PLATE = pl.DataFrame({"connection": ["C1"], "type": "web-side-plate", "beam": "360UB44.7", "shear_kn": 100})


def floats(names):
    return " ".join(f"{name}:f" for name in names.split())


def assert_columns(table, promised):
    types = {name: TYPES[mark] for name, _, mark in (word.partition(":") for word in promised.split())}
    assert_kept(types, dict(table.schema), "columns")
    assert [name for name in table.columns if name in types] == list(types), f"Reordered. {RULE}"


def run(line):
    return main(shlex.split(line))


def written(line, status=0):
    assert run(f"{line} -o out.arrow") == status, RULE
    return pl.read_ipc(Path("out.arrow").read_bytes())


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    BEAM.write_csv("beam.csv")


@pytest.mark.parametrize(
    ("line", "status", "statuses", "columns"),
    [
        ("size --set max_depth_mm=50", 1, {"no_section"}, f"{SIZED} {LAST}"),  # so several columns are blank
        ("check --set delta_s=1.3", 1, {"not_covered"}, f"{CHECKED} {LAST}"),
        ("check --detail", 0, {"pass"}, f"{CHECKED} {LAST}"),
        ("screen", 0, {"pass", "fail"}, f"{CHECKED} {LAST}"),
    ],
)
def test_members(line, status, statuses, columns):
    table = written(f"{line} beam.csv", status)
    assert_columns(table, columns)
    assert set(table["status"]) == statuses, RULE


def test_other_aims():
    rates = pl.DataFrame({"cost_per_tonne": [1], "carbon_per_tonne": 1})
    table = steelsieve.size(BEAM, minimise="depth", rates=rates)
    assert_columns(table, f"{SIZED} {LAST}".replace("mass_kg:f", floats("mass_kg d_mm cost carbon_kg")))


PROVISIONS = {
    "composite": "studs:i studs_per_row:i "
    + floats("stud_spacing_mm shear_connection precamber_mm transverse_needed_mm2_per_m")
    + " screened_frequency_hz:f",
    "fire": floats("fire_load_ratio limiting_temperature_c section_factor_m2_t time_to_failure_min")
    + " needed_cover_mm:f",
    "fatigue": floats("stress_range_mpa fatigue_utilisation"),
    "seismic": "member_category:i phi_oms:f earthquake_factor:f cs_needed:f link_stiffeners"
    + " panel_doubler_mm:f",
}


@pytest.mark.parametrize("name", PROVISIONS)
def test_provisions(name):
    tables = sorted(str(each) for each in EXAMPLE.iterdir() if each.name.startswith(f"{name}_"))
    members = pl.read_csv(str(EXAMPLE / f"{name}_members.csv"), infer_schema=False)
    one_each = members.select("member", section=pl.lit("460UB82.1"), grade=300)
    assert_columns(steelsieve.check(*tables, one_each), f"{CHECKED} {PROVISIONS[name]} {LAST}")


def test_explain():
    steps = "part case clause name symbol formula value:f unit demand:f capacity:f utilisation:f"
    assert_columns(
        written("explain beam.csv --member B1 --set candidates=150UB14.0", status=1),
        steps,
    )


def test_capacities():
    Path("lengths.csv").write_text("section,lex_m\n310UB40.4,4\n")
    phi = "phi_ns_kn phi_ncx_kn phi_ncy_kn phi_nt_kn phi_msx_knm phi_msy_knm phi_mbx_knm phi_vv_kn"
    lengths = floats("lex_m ley_m leb_m alpha_m")
    assert_columns(written("capacities lengths.csv"), f"section grade {lengths} {floats(phi)} notes")


def test_sections():
    made = "section family shape status grade " + floats("mass_kg_m d_mm b_mm tf_mm tw_mm r_mm")
    made += " " + floats("fy_mpa fyw_mpa fu_mpa")
    found = floats("ag_mm2 ix_mm4 iy_mm4 zx_mm3 zy_mm3 sx_mm3 sy_mm3 rx_mm ry_mm j_mm4 iw_mm6 kf ae_mm2")
    found += " alpha_b:f zex_mm3:f zey_mm3:f compactness_x compactness_y"
    assert_columns(steelsieve.sections("UB"), f"{made} {found} plate notes")
    made += " " + floats("b1_mm b2_mm lip_mm lip_angle_deg t_mm ri_mm") + " vertices_mm"
    made += " r2_mm:f slope_deg:f pitch_mm:f component gap_mm:f"
    found += " " + floats("theta_deg x0_mm y0_mm beta_x_mm ixy_mm4 i1_mm4 i2_mm4 beta_y_mm")
    assert_columns(written("sections"), f"{made} {found} plate notes")


def test_buckle():
    names = "fol_compression_mpa fod_compression_mpa fol_bending_mpa fod_bending_mpa"
    names += " lol_compression_mm lod_compression_mm lol_bending_mm lod_bending_mm"
    for side in ("bottom", "toes", "web"):
        names += f" fol_{side}_mpa fod_{side}_mpa lol_{side}_mm lod_{side}_mm"
    assert_columns(written("buckle C20015"), f"section {floats(names)} notes")


def test_connect():
    PLATE.write_csv("plate.csv")
    given = "connection type beam support " + floats("shear_kn eccentricity_mm tension_kn moment_knm")
    layout = "bolt bolt_category threads rows:i columns:i "
    layout += floats("pitch_mm gauge_mm edge_mm plate_mm weld_mm mass_kg")
    assert_columns(written("connect plate.csv"), f"{given} {layout} {VERDICT} search notes")


def test_assess():
    tables = [EXAMPLE / f"old_{name}.csv" for name in ("members", "demands", "joints", "storeys")]
    table = steelsieve.assess(*tables, catalog=EXAMPLE / "old_sections.csv", backbone="curves.arrow")
    columns = (
        "kind member joint storey status capacity_ratio:f rank:i utilisation:f check clause case",
        "role section grade fy_probable_mpa:f fu_probable_mpa:f category:i",
        floats("m_probable_knm ms_probable_knm v_probable_kn nc_probable_kn nt_probable_kn"),
        floats("yield_rotation_mrad rotation_capacity_mrad buckling_shortening_mm shortening_capacity_mm"),
        floats("yield_extension_mm extension_capacity_mm residual_factor m_overstrength_knm"),
        "base_stiffness_knm_per_rad:f type weakest_link overstrength_ratio:f system sway_index:f",
        "likely_sway mechanism base_shear_kn:f yield_drift_mm:f drift_capacity_mm:f cs:f notes",
    )
    assert_columns(table, " ".join(columns))
    curves = pl.read_ipc(Path("curves.arrow").read_bytes())
    assert_columns(curves, "kind name curve point:i deformation:f deformation_unit action:f action_unit")


def test_optimise():
    loads = '[loads]\nfiles = ["beam.csv"]\nset = { candidates = "310UB40.4" }\n'
    Path("front.toml").write_text(loads + "[variety]")
    front = "sizes:i mass_kg:f extra_mass_percent:f utilisation:f status check notes search gap_percent:f"
    assert_columns(written("optimise front.toml"), f"{front} sections")
    too_small = '[section]\nshape = "welded-i"\nd_mm = 150\nb_mm = 80\ntf_mm = 6\ntw_mm = 5'
    Path("girder.toml").write_text(loads + too_small)
    design = f"section shape grade {floats('d_mm b_mm tf_mm tw_mm mass_kg')} {VERDICT} case governing_member"
    rival = "catalogue_section catalogue_grade catalogue_mass_kg:f saving_percent:f"
    assert_columns(written("optimise girder.toml", status=1), f"{design} {rival} search notes")


def test_study():
    Path("study.toml").write_text(
        'run = "size"\n[inputs]\nstructure = "simple"\nspan_m = [4.5]\nspacing_m = 2\nlive_kpa = 3'
    )
    masses = floats("mass_kg_m mass_kg self_weight_kn_m")
    results = f"section grade {masses} {VERDICT} case member x_m:f {LAST}"
    assert_columns(written("study study.toml"), f"point:i structure span_m:f {results}")


def test_reanalyse():
    members, forces = BEAM.select("member", "length_m", "section").head(1), BEAM.drop("length_m", "section")
    table = steelsieve.reanalyse(lambda _: (forces, 0.001), members, drift_limit=300)
    assert_columns(table, f"{CHECKED} restraint_kn:f drift:f analyses:i search notes")


def test_convert():
    members = steelsieve.convert(Path(__file__).parents[1] / "stored/v1/model.s2k", output="tables")
    cells = "section grade candidates group ends top_restraints_m bottom_restraints_m load_height"
    model = "model_section model_material model_start model_end model_facts"
    assert_columns(members, f"member length_m:f {cells} lex_m:f ley_m:f deflection_limit sway {model}")
    forces = floats("x_m compression_kn mx_knm my_knm vy_kn vx_kn torsion_knm")
    assert_columns(pl.read_csv("tables/forces.csv"), f"member case case_type {forces}")


@pytest.mark.parametrize(
    "command",
    [
        *"size check screen connect assess optimise study capacities buckle sections".split(),
        "explain --member B1",
        "convert",
    ],
)
def test_bad_input_exits_2_and_writes_nothing(command, capsys):
    assert run(f"{command} absent.csv -o out.csv") == 2, RULE
    assert not Path("out.csv").exists() and not capsys.readouterr().out, RULE
