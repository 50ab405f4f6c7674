"""Runs the manual's examples, each page in a folder that holds the example building.

A block fenced as `csv NAME` or `toml NAME` is a file to write, `sh` is commands, and `python` is code.
"""

import re
import shlex
from pathlib import Path

import pytest

from steelsieve.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: (\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def examples(page):
    return [
        block
        for block in BLOCK.findall(page.read_text(encoding="utf-8"))
        if block[0] in ("csv", "toml", "sh", "python")
    ]


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["example", "."]) == 0
    for kind, name, text in examples(page):
        if kind in ("csv", "toml") and name:
            Path(name).write_text(text, encoding="utf-8")
        elif kind == "python":
            exec(text, {})
        elif kind == "sh":
            for words in (
                shlex.split(line, comments=True) for line in text.replace("\\\n", " ").splitlines()
            ):
                if words[:1] == ["cd"]:
                    monkeypatch.chdir(words[1])
                elif words[:1] == ["steelsieve"]:
                    assert main(words[1:]) in ((0, 1) if "--section" in words else (0,)), words


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
