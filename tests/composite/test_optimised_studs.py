from pathlib import Path

import polars as pl
import pytest

import steelsieve

EXAMPLE = Path(steelsieve.__file__).parent / "loads" / "example"
GIRDER = '[section]\nshape = "welded-i"\nd_mm = 350\nb_mm = 160\ntf_mm = 10\ntw_mm = 6'


@pytest.mark.filterwarnings("ignore:.*taken as zero:UserWarning")
@pytest.mark.parametrize("section", [GIRDER, ""])
def test_optimise_writes_the_studs_of_its_own_section(section, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    members, forces, combinations = (
        pl.read_csv(EXAMPLE / f"composite_{name}.csv") for name in ("members", "forces", "combinations")
    )
    members.filter(member="Secondary").with_columns(section=pl.lit("610UB125"), studs=10).write_csv("m.csv")
    forces.filter(member="Secondary").write_csv("f.csv")
    combinations.write_csv("c.csv")
    Path("problem.toml").write_text(f'[loads]\nfiles = ["m.csv", "f.csv", "c.csv"]\n{section}')
    best = steelsieve.optimise("problem.toml", members="cells.csv")
    checked = steelsieve.check("m.csv", "f.csv", "c.csv", "cells.csv", catalog=best if section else None)
    assert checked["status"].item() == best["status"].item() == "pass"
    assert checked["studs"].item() > 10
