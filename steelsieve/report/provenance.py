"""What a stored result records about how it was made."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from steelsieve._version import __version__
from steelsieve.kernels.nzs3404.constants import EDITION

RESULTS_FORMAT = "1"


def hash_files(paths: Sequence[str]) -> str:
    """SHA-256 of the files' own SHA-256 digests, in the order given."""
    whole = hashlib.sha256()
    for path in paths:
        with Path(path).open("rb") as file:
            whole.update(hashlib.file_digest(file, "sha256").digest())
    return whole.hexdigest()


def provenance(
    command: str, options: Mapping[str, object], paths: Sequence[str], digest: str
) -> dict[str, str]:
    standards = EDITION + ("; AS/NZS 1170.0:2002 combinations, at second hand" if options.get("case") else "")
    return {
        "format_version": RESULTS_FORMAT,
        "version": __version__,
        "standards": standards,
        "command": command,
        "options": json.dumps(options, ensure_ascii=False, sort_keys=True),
        "inputs": json.dumps([Path(path).name for path in paths], ensure_ascii=False),
        "input_sha256": digest,
    }
