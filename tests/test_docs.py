"""Runs the manual's examples, each page in a folder that holds the example building.

A block fenced as `csv NAME` or `toml NAME` is a file to write, `sh` is commands, and `python` is code.
"""

import ast
import inspect
import re
import shlex
from pathlib import Path

import polars as pl
import pytest
from loads import synthetic_exports as exports
from loads.synthetic_etabs import girder

import steelsieve
from steelsieve.cli import main
from steelsieve.cli.arguments import parser

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)(?: (\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def examples(page):
    return [block for block in blocks(page) if block[0] not in ("text", "")]


def commands(text):
    lines = (shlex.split(line, comments=True) for line in text.replace("\\\n", " ").splitlines())
    return [words for words in lines if words]


def csi_exports():
    model = girder()
    whole = exports.s2k(model)
    Path("model.$2k").write_text(re.sub(r'(?s)TABLE:  "ELEMENT FORCES.*?(?=TABLE:)', "", whole))
    Path("results.txt").write_text(exports.sap_report(model))
    for frame in model.frames.values():
        frame.rows = [[case, "LinStatic", *row[2:]] for case in ("Dead", "Live") for row in frame.rows]
    model.write("model.xlsx")
    Path("restraints.csv").write_text("member,top_restraints_m\nG1,continuous\n")


def microstran_exports():
    Path("actions.csv").write_text(exports.microstran_csv(exports.frame_model()))
    Path("model.arc").write_text(exports.microstran_archive(exports.frame_model()))


def parquet_inputs():
    Path("forces").mkdir()
    pl.DataFrame({"member": ["B1"], "length_m": 6}).write_parquet("members.parquet")
    pl.DataFrame({"member": ["B1"], "case": "ULS", "mx_knm": 50}).write_parquet("forces/0.parquet")


# Synthetic stand-ins for the files that a page leaves to its reader.
READERS_FILES = {"etabs.md": csi_exports, "spacegass.md": microstran_exports, "servers.md": parquet_inputs}


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["example", "."]) == 0
    READERS_FILES.get(page.name, lambda: None)()
    for kind, name, text in examples(page):
        if kind == "python":
            exec(text, {})
        elif kind == "sh":
            for program, *words in commands(text):
                if program == "cd":
                    monkeypatch.chdir(*words)
                else:
                    assert program == "steelsieve", f"{program} is not run here: put it in a text block"
                    assert main(words) in ((0, 1) if "--section" in words else (0,)), words
        else:
            assert kind in ("csv", "toml") and name, f"a {kind} block is not run: name its file"
            Path(name).write_text(text, encoding="utf-8")


def test_commands_and_calls_that_cannot_be_run_here_would_be_accepted():
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    unrun = "".join(code for kind, _, code in BLOCK.findall(text) if kind == "text")
    lines = re.findall(r"`steelsieve (\w+ [^`]+)`", text) + re.findall(
        r"(?m)(?:^|bin/)steelsieve (.+)", unrun
    )
    calls = re.findall(r"steelsieve\.(\w+)\(([^()]*)\)", text)
    assert len(lines) > 5 and len(calls) > 5
    root = parser()
    for line in lines:
        root.parse_args(shlex.split(line, comments=True))
    for name, arguments in calls:
        keywords = set(re.findall(r"(\w+)=", arguments))
        assert keywords <= inspect.signature(getattr(steelsieve, name)).parameters.keys(), name
    for kind, _, code in BLOCK.findall(text):
        if kind == "text" and code.startswith("import "):
            ast.parse(code)


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{name}#{anchor}"


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
