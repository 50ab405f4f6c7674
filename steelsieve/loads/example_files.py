"""The example building's input files."""

from pathlib import Path

from steelsieve import tables
from steelsieve.tables import Faults, InputError

_FOLDER = Path(__file__).with_name("example")
_NAMES = ("members.csv", "forces.csv", "combinations.csv")


def paths() -> list[str]:
    return [str(_FOLDER / name) for name in _NAMES]


def copy_to(folder: str) -> list[str]:
    """Write the files into `folder`, unless that would overwrite the user's edits."""
    faults, contents = Faults(), {Path(folder, name): (_FOLDER / name).read_bytes() for name in _NAMES}
    try:
        for target, content in contents.items():
            if target.exists() and target.read_bytes() != content:
                faults.add(
                    str(target),
                    "a different file of this name is there.",
                    "Move it, or choose another folder.",
                )
        faults.raise_if_any()
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError.single(
            folder, f"cannot be used as a folder: {error.strerror}.", "Choose another."
        ) from None
    for target, content in contents.items():
        with tables.replacing(target) as draft:
            draft.write_bytes(content)
    return list(map(str, contents))
