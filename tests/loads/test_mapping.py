"""Another program's table, through a TOML file. The tables are synthetic."""

import pytest
from loads.support import beam, check, faults, load, only, remarked, udl

# 6 m under 10 kN/m, with 100 kN of compression.
OWN = udl().with_columns(compression_kn=100.0)
CELLS = {"top_restraints_m": "continuous", "sway": "none", "span_load": "uniform"}
STATIONS = (
    "Bar;Load;Pos;FX (kN);MY;FZ\n"
    + "".join(f"B1;ULS;{x / 6};-100;{-5 * x * (6 - x)};{30 - 10 * x}\n" for x in (0, 1.5, 3, 4.5, 6)),
    'member="Bar"\ncase="Load"\nx="Pos"\naxial="FX (kN)"\nmx="MY"\nvy="FZ"\n'
    '[units]\nforce="kN"\nmoment="kNm"\nx="fraction"\n'
    '[signs]\nforces="internal"\naxial="tension"\nmx="hogging"',
)
NODES = (
    "Beam,LC,Node,Fx,Fy,Mz\nB1,ULS,7,100,30,0\n,,8,-100,30,0\n",
    'member="Beam"\ncase="LC"\nnode="Node"\naxial="Fx"\nmx="Mz"\nvy="Fy"\n[units]\nforce="kN"\nlength="m"\n'
    '[signs]\nforces="end-actions"\naxial="compression"\nmx="hogging"\nvy="minus-slope"',
)
PAIRS = (
    "El,Ni,Nj,Vi,Vj,Mi,Mj\nB1,100000,100000,-30000,30000,0,0\n",
    'member="El"\naxial=["Ni","Nj"]\nmx=["Mi","Mj"]\nvy=["Vi","Vj"]\n[units]\nforce="N"\nlength="mm"\n'
    '[signs]\nforces="internal"\naxial="compression"\nmx="sagging"',
)


@pytest.fixture
def files(tmp_path):
    def files(rows, columns, change=("", "")):
        (tmp_path / "theirs.csv").write_text(rows)
        (tmp_path / "map.toml").write_text(f"[columns]\n{columns}".replace(*change))
        return tmp_path / "theirs.csv", tmp_path / "map.toml", beam(**CELLS)

    return files


@pytest.mark.parametrize("layout", [STATIONS, NODES])
def test_a_mapped_table_checks_as_our_own(files, layout):
    found = only(check(*files(*layout), factored=True))
    assert found["utilisation"] == pytest.approx(only(check(beam(**CELLS), OWN))["utilisation"])


def test_a_shear_whose_sign_statics_cannot_find_is_refused_until_it_is_given(files):
    assert "[signs] vy" in str(faults(*files(*PAIRS), factored=True)[0])
    found = only(check(*files(PAIRS[0], PAIRS[1] + '\nvy="minus-slope"'), factored=True))
    assert found["utilisation"] == pytest.approx(only(check(beam(**CELLS), OWN))["utilisation"])


def test_what_was_taken_is_said(files):
    assert remarked(load(*files(*STATIONS)), "compression is negative and sagging negative, by the mapping")


@pytest.mark.parametrize(
    ("layout", "change", "words"),
    [
        (NODES, ("end-actions", "internal"), "end actions and internal forces were mixed up"),
        (STATIONS, ('"kNm"', '"Nm"'), "shears contradict the moments"),
        (STATIONS, ('axial="tension"\n', ""), "[signs] axial: it is not given, and is never guessed"),
        (STATIONS, ('moment="kNm"', ""), "does not state its units"),
        (STATIONS, ('"Pos"', '"Place"'), "has no column Place"),
        (STATIONS, ("vy=", "vz="), "[columns] vz: this is not a key"),
        (STATIONS, ('"internal"', '"end-actions"'), "cannot act part way along"),
        (STATIONS, ("[columns]", "version=2\n[columns]"), "not a known version"),
        ((STATIONS[0].replace("ULS", "Dead"), STATIONS[1]), ("hogging", "sagging"), "bend upward"),
    ],
)
def test_refusals(files, layout, change, words):
    assert words in "\n".join(map(str, faults(*files(*layout, change), factored=True)))
