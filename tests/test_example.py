"""The examples' tables, as shipped. Nothing here needs the program that analysed them."""

import shlex
from pathlib import Path

import polars as pl
import pytest

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.cli import main
from steelsieve.loads import example_files

EXAMPLE = Path(steelsieve.__file__).parent / "loads" / "example"
FILES = [EXAMPLE / name for name in ("members.csv", "forces.csv", "combinations.csv")]
MEMBERS, FORCES, COMBINATIONS = (pl.read_csv(path, infer_schema_length=None) for path in FILES)

FLOOR_M2 = 18 * 37.5
ROOF_M2 = (2 * 9.04 + 2 * 0.6) * 37.5  # both slopes and their overhangs
CANOPY_M2 = 3 * 22.5
ROUNDING = 0.0005  # forces and stations are written to three decimals


def at_ground(prefix, case):
    return FORCES.filter(pl.col("member").str.starts_with(prefix), case=case, x_m=0)


def vertical_reaction(case):
    columns, braces = at_ground("Col-L0", case), at_ground("Brace-L0", case)
    assert (columns.height, braces.height) == (18, 4)
    # A brace rises 4.2 m in 7.5 m, over a length of 8.596 m.
    from_braces = (4.2 * braces["compression_kn"].sum() + 7.5 * braces["vy_kn"].sum()) / 8.596
    return columns["compression_kn"].sum() + from_braces


@pytest.fixture(scope="module")
def sized():
    return steelsieve.size(*FILES)


def test_member_count():
    columns, primaries, secondaries = 4 * 18, 3 * 12, 3 * 7 * 5
    wall_braces, rafters, eaves, struts, roof_braces, canopy = 4 * 4, 12, 10, 5 + 4, 8, 4 + 3
    expected = (
        columns + primaries + secondaries + wall_braces + rafters + eaves + struts + roof_braces + canopy
    )
    assert MEMBERS.height == MEMBERS["member"].n_unique() == expected == 275


def test_each_group_has_one_trial_section():
    assert MEMBERS.n_unique(["group", "section"]) == MEMBERS["group"].n_unique()


def test_every_member_has_a_whole_diagram_for_every_combined_case():
    diagrams = FORCES.group_by("member", "case").agg(start=pl.min("x_m"), end=pl.max("x_m"))
    whole = diagrams.join(MEMBERS, on="member").filter(start=0, end=pl.col("length_m"))
    cases = COMBINATIONS.columns[2:]
    assert set(diagrams["case"]) == set(cases)
    assert whole.height == diagrams.height == MEMBERS.height * len(cases)


@pytest.mark.parametrize(("moment", "shear"), [("mx_knm", "vy_kn"), ("my_knm", "vx_kn")])
def test_shear_is_the_slope_of_the_moment(moment, shear):
    # Load is uniform between stations, so the mean shear gives the change of moment exactly.
    steps = FORCES.select(
        dx=pl.col("x_m").diff().over("member", "case"),
        change=pl.col(moment).diff(),
        mean_shear=pl.col(shear).rolling_mean(2),
    ).drop_nulls()
    error = (steps["change"] - steps["mean_shear"] * steps["dx"]).abs()
    allowed = ROUNDING * (2 + steps["dx"]) + 2 * ROUNDING * steps["mean_shear"].abs()
    assert (steps["change"].abs() > 4 * allowed).any()
    assert (error <= allowed).all()


def test_a_secondary_beam_sags_under_its_strip_of_floor():
    midspan = FORCES.filter(member="Sec-L2-Aa34", case="Q", x_m=3.75)
    assert midspan["mx_knm"].item() == pytest.approx(3.0 * 3 * 7.5**2 / 8, abs=ROUNDING)


def test_the_ground_storey_carries_all_the_dead_load():
    masses = load_catalogue().frame.select("section", "mass_kg_m").unique()
    steel_kg = MEMBERS.join(masses, on="section").select(pl.col("length_m").dot("mass_kg_m")).item()
    floors = 3 * 3.6 * FLOOR_M2
    facade = 3 * 2.5 * 2 * (18 + 37.5)
    roofs = 0.25 * ROOF_M2 + 0.35 * CANOPY_M2
    gutters = 0.2 * (2 * 37.5 + 22.5)
    applied = floors + facade + roofs + gutters + steel_kg * 9.81e-3
    assert vertical_reaction("G") == pytest.approx(applied, abs=0.2)


@pytest.mark.parametrize(
    ("case", "applied"),
    [
        ("Q", (4.0 + 3.0 + 3.0) * FLOOR_M2),
        ("Qr", 0.25 * (ROOF_M2 + CANOPY_M2)),
        ("Wup", -1.2 * ROOF_M2 - 1.4 * CANOPY_M2),
        ("Wx", 0.0),
        ("Wy", 0.0),
    ],
)
def test_the_ground_storey_carries_the_vertical_load_of_the_other_cases(case, applied):
    assert vertical_reaction(case) == pytest.approx(applied, abs=0.2)


def test_the_columns_carry_the_wind_on_both_long_walls():
    assert at_ground("Col-L0", "Wx")["vy_kn"].sum() == pytest.approx(2 * 0.65 * 37.5 * 15, abs=0.2)


def test_size_passes_every_member(sized):
    assert sorted(sized["member"]) == sorted(MEMBERS["member"])
    assert set(sized["status"]) == {"pass"}
    assert sized["utilisation"].max() <= 1.0


def test_the_steel_weighs_what_a_low_rise_office_does(sized):
    assert 25 < sized["mass_kg"].sum() / (4 * FLOOR_M2) < 50


def test_several_checks_govern(sized):
    assert sized["check"].n_unique() >= 4


ROOF_FILES = [EXAMPLE / f"roof_{name}.csv" for name in ("members", "forces", "combinations")]
ROOF_FORCES = pl.read_csv(ROOF_FILES[1], infer_schema_length=None)


@pytest.mark.parametrize("method", ["dsm", "ewm"])
@pytest.mark.parametrize("command", [steelsieve.check, steelsieve.size])
def test_every_member_of_the_shed_passes(command, method):
    results = command(*ROOF_FILES, method=method)
    purlins, girts, frames, studs, hot_rolled = 2 * 5 * 4, 2 * 2 * 4, 5 * 4, 8, 3
    assert results["status"].to_list() == ["pass"] * (purlins + girts + frames + studs + hot_rolled)
    assert (~results["clause"].str.starts_with("AS/NZS 4600")).sum() == hot_rolled
    assert results.filter(group="purlin")["notes"].str.contains("R factor used").all()


def test_the_sheds_columns_carry_the_uplift_on_its_roof():
    columns = ROOF_FORCES.filter(pl.col("member").str.starts_with("Column"), case="Wup", x_m=0)
    assert columns["compression_kn"].sum() == pytest.approx(-0.9 * 10 * 24, abs=0.02)


def test_laps_draw_a_little_more_moment_to_a_purlins_supports():
    # Four equal spans of one section have 3 w L² / 28 at the first interior support.
    plain = 3 * (0.25 * 5.077 / 4) * 6**2 / 28
    hogging = -ROOF_FORCES.filter(member="Purlin-A2-12", case="Q", x_m=6)["mx_knm"].item()
    assert 1.03 * plain < hogging < 1.15 * plain


def test_example_prints_a_command_that_works_for_each(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["example", "my job"]) == 0
    lines = [line for line in capsys.readouterr().out.splitlines() if line.startswith("  steelsieve ")]
    assert len(lines) == len(example_files.EXAMPLES)
    for line, example in zip(lines, example_files.EXAMPLES, strict=True):
        words = shlex.split(line)
        assert [word for word in words if Path(word).is_file()] == [
            f"my job/{name}" for name in (*example.files, example.catalog) if name
        ]
    assert main(shlex.split(lines[1])[1:]) == 0
    assert Path("roof_report.html").is_file()


def workshop(name):
    return pl.read_csv(EXAMPLE / f"workshop_{name}.csv", infer_schema_length=None)


def test_the_truss_s_joints_balance():
    """The second top node takes 5.5 kN: the post pushes it up, and a 2.761 m diagonal pulls it down."""
    force = dict(workshop("forces").filter(case="G", x_m=0).select("member", "compression_kn").iter_rows())
    assert force["Post-1"] + force["Diagonal-2"] * 1.6 / 2.761 == pytest.approx(5.5, abs=0.01)
    assert force["Top-1"] - force["Top-2"] - force["Diagonal-2"] * 2.25 / 2.761 == pytest.approx(0, abs=0.01)


def test_every_member_of_the_workshop_gets_a_size():
    tables = map(workshop, ("members", "forces", "reactions", "combinations"))
    with pytest.warns(UserWarning, match="taken as zero"):
        sizes = steelsieve.size(*tables, catalog=workshop("girders"))
    assert sizes["status"].unique().to_list() == ["pass"]
    # The rods take all 45 kN of wind, along a 7.211 m diagonal. An M20's thread has 245 mm², at fu = 440.
    rod = sizes.row(by_predicate=pl.col("member") == "Rod-up", named=True)
    assert rod["section"] == "M20 ROD"
    assert rod["utilisation"] == pytest.approx(45e3 * 7.211 / 6 / (0.9 * 0.85 * 245 * 440), rel=1e-3)
