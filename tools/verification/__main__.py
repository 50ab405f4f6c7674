"""Rewrites the tables of docs/verification.md, from the tests that use the fixture `agree`.

It needs the extra `dev`. The page is left as it is if any of those tests fails or is skipped.
"""

import argparse
from pathlib import Path

import pytest

from .gathering import Gatherer
from .page import with_tables

ROOT = Path(__file__).resolve().parents[2]


def main():
    parser = argparse.ArgumentParser(prog="python -m tools.verification", description=__doc__)
    parser.add_argument(
        "folder", nargs="?", type=Path, default=ROOT.parent / "shared", help="of reference files: ../shared"
    )
    folder = parser.parse_args().folder.resolve()
    if not (folder / "reference").is_dir():
        parser.error(f"{folder} has no folder `reference`.")
    gatherer, page = Gatherer(), ROOT / "docs" / "verification.md"
    status = pytest.main(["-q", "-rs", str(ROOT / "tests"), f"--reference={folder}"], plugins=[gatherer])
    if status or gatherer.unfinished:
        raise SystemExit(f"{page.name} is unchanged, as not every comparison ran and passed.")
    page.write_text(with_tables(page.read_text(encoding="utf-8"), gatherer.differences), encoding="utf-8")


if __name__ == "__main__":
    main()
