"""The public functions' arguments and the commands' flags."""

import inspect
import re
import subprocess
import sys
import tomllib
from importlib.resources import files
from pathlib import Path

import polars as pl
import pytest
from interface.promises import RULE, assert_kept

import steelsieve
from steelsieve.cli.arguments import parser

READING = "catalog decimal encoding"
EXPORTS = "axial factored restraints units vertical"
CHECKING = f"{READING} method limit threads"
LOADS = f"{CHECKING} {EXPORTS} case psi ignore_case set analysis"
CLUSTER = "workers scheduler"
CHUNKS = f"{CLUSTER} workdir chunk_size"
AIMS = "minimise rates max_sizes time_limit trials storage search seed"
SUBJECTS = "member connection joint storey point assess section grade load_case"
# Each is both a keyword and a flag.
OPTIONS = {
    "size": f"report {LOADS} {CHUNKS} {AIMS} stack",
    "check": f"report {LOADS} {CHUNKS} detail",
    "screen": f"report {LOADS} {CHUNKS}",
    "explain": f"output {SUBJECTS} {LOADS} search seed",
    "connect": f"report {LOADS} {CLUSTER} search seed",
    "assess": f"report backbone plot {READING} set limit threads",
    "convert": f"output to {READING} {EXPORTS}",
    "optimise": f"members plot {CHECKING} {CLUSTER} {AIMS}",
    "study": f"report {CHECKING} {CHUNKS}",
    "capacities": f"plot {READING} method",
    "buckle": f"plot {READING}",
    "sections": f"grade withdrawn {READING}",
}
LONG_RUNNING = ("size", "check", "screen", "connect", "optimise", "study")
FLAGS = {name: f"{options} output" + " summary" * (name in LONG_RUNNING) for name, options in OPTIONS.items()}
FLAGS |= {"demo": "output report method limit threads", "example": ""}
KEYWORDS = {name: options + " client" * (name in LONG_RUNNING) for name, options in OPTIONS.items()}
KEYWORDS["reanalyse"] = f"drift_limit {LOADS} {AIMS} stack"
KEYWORDS["pynite"] = "self_weight p_delta length_unit force_unit"

# How many arguments go by position, in argparse's marks. Any other takes one or more.
POSITIONAL = dict.fromkeys(("optimise", "study", "capacities", "pynite", "example"), "1")
POSITIONAL |= {"buckle": "*", "sections": "*", "reanalyse": "1*", "demo": ""}
REQUIRED = {"convert": ["output"], "pynite": ["self_weight"]}
KEYWORD_DEFAULTS = dict.fromkeys(("detail", "assess", "withdrawn", "p_delta"), False)
KEYWORD_DEFAULTS |= {"length_unit": "m", "force_unit": "kN"}
FLAG_DEFAULTS = {"limit": 1.0, "method": "dsm", "analysis": "first-order"}
SWITCHES = ("factored", "detail", "assess", "withdrawn")
REPEATED = ("case", "psi", "ignore_case", "set", "catalog", "minimise", "stack")
CHOICES = {
    "analysis": "first-order p-delta second-order",
    "axial": "compression tension",
    "decimal": "point comma",
    "method": "dsm ewm",
    "restraints": "from-model",
    "search": "auto exact optuna",
    "to": "etabs sap2000",
    "vertical": "x y z",
}
COMMANDS = parser()._subparsers._group_actions[0].choices


def parameters(name):
    return inspect.signature(getattr(steelsieve, name)).parameters.values()


def keywords(name):
    return {each.name: each.default for each in parameters(name) if each.kind is each.KEYWORD_ONLY}


def flags(command):
    return {each.dest: each for each in COMMANDS[command]._actions[1:] if each.option_strings}


def test_the_public_names_and_extras():
    assert {*KEYWORDS, "InputError", "__version__"} <= set(steelsieve.__all__), RULE
    assert files("steelsieve").joinpath("py.typed").is_file()
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text("utf-8"))["project"]
    assert {"analysis", "cluster"} <= project["optional-dependencies"].keys(), RULE


@pytest.mark.parametrize("name", KEYWORDS)
def test_a_function_keeps_its_arguments(name):
    promised = {keyword: KEYWORD_DEFAULTS.get(keyword) for keyword in KEYWORDS[name].split()}
    promised |= dict.fromkeys(REQUIRED.get(name, ()), inspect.Parameter.empty)
    assert_kept(promised, keywords(name), name)
    required = [key for key, default in keywords(name).items() if default is inspect.Parameter.empty]
    assert required == REQUIRED.get(name, []), RULE
    marks = {inspect.Parameter.POSITIONAL_ONLY: "1", inspect.Parameter.VAR_POSITIONAL: "*"}
    others = [marks.get(each.kind, "?") for each in parameters(name) if each.kind is not each.KEYWORD_ONLY]
    assert "".join(others) == POSITIONAL.get(name, "*"), RULE


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_keeps_its_flags(command):
    assert command in COMMANDS, RULE
    offered = flags(command)
    for name in FLAGS[command].split():
        flag, problem = offered.get(name), f"{command}, {name}. {RULE}"
        spellings = {f"--{name.replace('_', '-')}", *["-o"] * (name == "output")}
        assert flag and spellings <= set(flag.option_strings), problem
        assert (flag.nargs == 0) == (name in SWITCHES), problem
        assert ("Append" in type(flag).__name__) == (name in REPEATED), problem
        assert flag.choices is None or set(CHOICES[name].split()) <= set(flag.choices), problem
        left_to_a_file = command in ("optimise", "study")
        assert (flag.default or None) == (None if left_to_a_file else FLAG_DEFAULTS.get(name)), problem
    assert [name for name, flag in offered.items() if flag.required] == REQUIRED.get(command, []), RULE
    counts = [str(each.nargs or 1) for each in COMMANDS[command]._actions if not each.option_strings]
    assert "".join(counts) == POSITIONAL.get(command, "+"), RULE


@pytest.mark.parametrize("command", OPTIONS)
def test_flags_and_keywords_agree(command):
    assert flags(command).keys() - {"output", "summary"} == keywords(command).keys() - {"output", "client"}


@pytest.mark.parametrize("name", KEYWORDS)
def test_help_describes_every_argument(name):
    arguments, _, rest = inspect.getdoc(getattr(steelsieve, name)).partition("\nReturns:\n")
    assert re.findall(r"(?m)^    (\w+): ", arguments) == [each.name for each in parameters(name)]
    assert "\nRaises:\n    InputError" in rest


def test_an_option_that_a_function_lacks_is_refused_with_near_names():
    with pytest.raises(TypeError, match=r"no option limits\. Did you mean limit"):
        steelsieve.size("members.csv", limits=0.9)
    with pytest.raises(TypeError, match="no option search"):
        steelsieve.check("members.csv", search="optuna")


def test_every_function_reads_files_as_it_is_told_they_were_saved(tmp_path):
    own = tmp_path / "own.csv"
    own.write_bytes("section;shape;grade;d_mm;t_mm\nPāpā;chs;C350;100;4,125\n".encode("cp1257"))
    listed = steelsieve.sections("Pāpā", catalog=own, decimal="comma", encoding="cp1257")
    assert listed["tw_mm"].item() == 4.125
    for name in OPTIONS:
        with pytest.raises(steelsieve.InputError, match="not a known encoding"):
            getattr(steelsieve, name)("any", encoding="none")


def test_an_input_error_keeps_its_attributes():
    with pytest.raises(ValueError) as raised:
        steelsieve.capacities(pl.DataFrame({"section": ["310UB40"]}))
    assert isinstance(raised.value, steelsieve.InputError), RULE
    (fault,) = raised.value.faults
    assert (fault.source, fault.row, fault.column) == ("table", 1, "section"), RULE
    assert "310UB40" in fault.problem and "310UB40.4" in fault.remedy, RULE


def test_importing_and_asking_for_help_load_nothing_heavy():
    code = "import sys, steelsieve.cli; assert not {'numba', 'numpy', 'polars'} & sys.modules.keys()"
    subprocess.run([sys.executable, "-c", code], check=True)
