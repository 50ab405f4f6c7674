"""Seeded damage to synthetic exports gives a load set or an InputError, and nothing else.

Set STEELSIEVE_FUZZ_ROUNDS for a longer search.
"""

import os
import random
import re
from contextlib import suppress

import pytest
from loads import synthetic_exports as write
from loads.support import load, table
from loads.test_mapping import NODES, STATIONS

from steelsieve.tables import InputError

ROUNDS = int(os.environ.get("STEELSIEVE_FUZZ_ROUNDS", "1"))
MODEL = write.frame_model()
GROUP = (
    write.steel_group("1-3", top='"1@1,2@2.5",FLCLF') + '\nTITLES\n10,"ULS"\nLOAD CASE GROUPS\n1,"ULS",1,-99'
)
COMBINATION = 'TABLE:  "COMBINATION DEFINITIONS"\n ComboName=C ComboType=Add CaseName=ULS ScaleFactor=1'
FILES = {
    "s2k": {"a.s2k": write.s2k(MODEL, COMBINATION)},
    "report": {"a.txt": write.sap_report(MODEL)},
    "csv": {"a.csv": write.sap_csv(MODEL), "b.csv": "member,parts\nG,1 2 3\n"},
    "SPACE GASS": {"a.txt": write.spacegass(MODEL, GROUP)},
    "Microstran": {"a.p1": write.microstran_report(MODEL), "a.arc": write.microstran_archive(MODEL)},
    "end actions": {"a.csv": write.microstran_csv(MODEL), "a.arc": write.microstran_archive(MODEL)},
    "older ETABS": {
        "a.csv": "TABLE:  Beam Forces\nStory,Beam,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n"
        ",,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
        + "".join(f"L1,B1,Comb1 {step},{x},1,2,0,0,0,{x}\n" for step in ("Max", "Min") for x in (0, 5))
        + "TABLE:  Frame Assignments - Summary\nStory,Label,Unique Name,Length\n,,,m\nL1,B1,7,5\n"
        + "TABLE:  Load Combinations\nName,Load Case/Combo,Scale Factor,Type\n,,,\nComb1,Dead,1,Linear Add\n"
    },
    "converted": {
        "a.csv": "member,length_m,model_start,model_end,model_facts\n"
        "A,3,1 at 0 0 0 fixed-z,2 at 0 0 3000,v1 column angle=90 supports\n"
        "B,4,2 at 0 0 3000 released,3 at 4000 0 3000 spring,v1 beam supports\n",
        "b.csv": "member,case,case_type,x_m,mx_knm\nA,C,combined,0,1\nA,C,combined,3,2\nB,C,combined,0,0\n",
    },
    "stations": {"a.csv": STATIONS[0], "a.toml": f"[columns]\n{STATIONS[1]}"},
    "nodes": {"a.csv": NODES[0], "a.toml": f"[columns]\n{NODES[1]}"},
}
WORDS = [
    "",
    "0",
    "-1",
    "1",
    "2",
    "nan",
    "1e999",
    "1e300",
    "99999999999999999999",
    "x",
    '"',
    "{",
    "é²",
    "&",
    "END",
    "[]",
]


def damaged(text, rng):
    for _ in range(rng.randint(1, 3)):
        words, lines = re.split(r'([\s,;="]+)', text), text.split("\n")
        first = rng.randrange(len(lines))
        match rng.randrange(8):
            case 0:
                text = text[: rng.randrange(len(text) + 1)]
            case 1:
                text = "\n".join(lines[:first] + lines[first + rng.choice([1, 1, 2, 6]) :])
            case 2:
                text = "\n".join([*lines[:first], rng.choice(lines), *lines[first:]])
            case _:
                words[rng.randrange(len(words))] = rng.choice([rng.choice(WORDS), rng.choice(words)])
                text = "".join(words)
    return text


def read(*files):
    with suppress(InputError):
        loads = load(*files, factored=True, axial="compression", units="kN,m", set={"candidates": "UB"})
        assert loads.members["length"].is_finite().all() and loads.members["length"].min() > 0


@pytest.mark.parametrize("seed", range(ROUNDS))
@pytest.mark.parametrize("layout", FILES)
def test_damaged_text(tmp_path, layout, seed):
    rng, files = random.Random(f"{layout} {seed}"), dict(FILES[layout])
    name = rng.choice(list(files))
    files[name] = damaged(files[name], rng)
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8", newline="")
    lengths = [table("member,length_m / B1,6")] * ("a.toml" in files)
    read(*(tmp_path / name for name in files), *lengths)


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_damaged_saf_cells(tmp_path, seed):
    rng, sheets = random.Random(seed), write.saf_sheets(MODEL)
    for _ in range(rng.randint(1, 3)):
        rows = rng.choice(list(sheets.values()))
        if rows and rng.random() < 0.2:
            del rows[rng.randrange(len(rows)) :]
        elif rows:
            row = rng.choice(rows)
            row[rng.randrange(len(row))] = rng.choice(WORDS)
    read(write.write_sheets(tmp_path / "a.xlsx", sheets))
