"""`--summary`: how a run went, as JSON for whatever started it."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from steelsieve.tables import replacing

if TYPE_CHECKING:
    from steelsieve.report.tally import Tally

FORMAT_VERSION = 1


def withdraw_run_record(path: str | os.PathLike[str]) -> None:
    """Remove an earlier run's, which would speak for this one if it did not finish. Other files stay."""
    file = Path(path).resolve()
    with suppress(OSError, ValueError, TypeError):
        if file.suffix.lower() == ".json" and file.is_file() and os.access(file, os.W_OK):
            content = json.loads(file.read_bytes())
            if "exit_status" in content and "input_sha256" in content:
                file.unlink()


def write_run_record(
    path: str | os.PathLike[str], record: Mapping[str, str], tally: "Tally", **run: object
) -> None:
    content = {
        "format_version": FORMAT_VERSION,
        **{name: record[name] for name in ("version", "standards", "command", "input_sha256")},
        **{name: json.loads(record[name]) for name in ("options", "inputs")},
        **run,
        "count": tally.members,
        "statuses": dict(sorted(tally.statuses.items())),
        "mass_kg": round(tally.sums["mass_kg"], 3) if "mass_kg" in tally.sums else None,
        "notes": tally.notes,
        "remarks": tally.remarks,
    }
    with replacing(path) as draft:
        draft.write_text(json.dumps(content, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
