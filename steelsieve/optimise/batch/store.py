"""Keeps finished chunks: in a work folder to resume from, or else only for the run."""

import io
import json
import os
import tempfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from steelsieve import _machine
from steelsieve.tables import InputError

FORMAT_VERSION = 1
_MANIFEST, _LOCK, _FOLDER = "steelsieve-run.json", "steelsieve-run.lock", "steelsieve-chunks"
_HELD_BYTES = 200_000_000  # of chunks kept in memory, with no work folder
_DRAFT = ".draft"


class Part(NamedTuple):
    """A chunk's results, and whatever else it has to say."""

    frame: pl.DataFrame
    about: dict[str, Any]


@contextmanager
def writing(path: Path, *, durable: bool = False) -> Iterator[io.BufferedWriter]:
    """The file appears whole or not at all."""
    draft = path.with_name(f"{path.name}.{os.urandom(4).hex()}{_DRAFT}")
    try:
        with draft.open("wb") as file:
            yield file
            if durable:
                file.flush()
                os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        remedy = (
            "Free some space or mend the folder, and run again. With --workdir, finished chunks are kept."
        )
        raise InputError.single(
            str(path.parent), f"cannot be written to: {_reason(error)}.", remedy
        ) from None
    finally:
        draft.unlink(missing_ok=True)


def _reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


class Store:
    """A chunk's file is its checksum, a line of JSON, and an Arrow table."""

    def __init__(self, folder: Path | None, stack: ExitStack, scratch: Path | None) -> None:
        self.lasting, self._folder, self._stack, self._scratch = folder is not None, folder, stack, scratch
        self._held: dict[str, Part] = {}
        self._room = 0 if self.lasting else _HELD_BYTES

    def folder(self) -> Path:
        if self._folder is None:
            try:
                made = tempfile.TemporaryDirectory(
                    "", ".steelsieve-", self._scratch, ignore_cleanup_errors=True
                )
            except OSError as error:
                problem = f"this run needs a folder for its chunks, and cannot make one: {_reason(error)}."
                raise InputError.single("--workdir", problem, "Name one with room to spare.") from None
            self._folder = Path(self._stack.enter_context(made)).absolute()
        return self._folder

    def put(self, name: str, part: Part) -> None:
        self._room -= int(part.frame.estimated_size())
        if self._room > 0:
            self._held[name] = part
            return
        content = io.BytesIO()
        content.write(json.dumps(part.about).encode() + b"\n")
        part.frame.write_ipc(content, compression="lz4")
        with writing(self.folder() / name, durable=self.lasting) as file:
            file.write(zlib.crc32(content.getbuffer()).to_bytes(4))
            file.write(content.getbuffer())

    def get(self, name: str) -> Part | None:
        """None if it is missing or damaged."""
        if name in self._held or self._folder is None:
            return self._held.get(name)
        try:
            data = (self._folder / name).read_bytes()
        except OSError:
            return None
        about, _, table = data[4:].partition(b"\n")
        if not table or zlib.crc32(data[4:]).to_bytes(4) != data[:4]:
            return None
        return Part(pl.read_ipc(io.BytesIO(table)), json.loads(about))


@contextmanager
def open_store(
    workdir: str | os.PathLike[str] | None, identity: Mapping[str, str], scratch: Path | None = None
) -> Iterator[Store]:
    """`identity` is all that the chunks depend on. With no `workdir`, any files go under `scratch`."""
    with ExitStack() as stack:
        yield Store(None if workdir is None else _claim(Path(workdir), identity, stack), stack, scratch)


def _claim(workdir: Path, identity: Mapping[str, str], stack: ExitStack) -> Path:
    flag, folder = f"--workdir {workdir}", (workdir / _FOLDER).absolute()
    try:
        workdir.mkdir(parents=True, exist_ok=True)
        held = stack.enter_context((workdir / _LOCK).open("ab"))
        try:
            _machine.lock(held, wait=False)
        except (BlockingIOError, PermissionError):
            raise InputError.single(flag, "another run is using it.", "Wait, or choose another.") from None
        folder.mkdir(exist_ok=True)
        for draft in folder.glob(f"*{_DRAFT}"):
            draft.unlink(missing_ok=True)
        manifest = {"format_version": FORMAT_VERSION, "release": _machine.release(), **identity}
        if any(folder.iterdir()):
            _refuse_changes(workdir / _MANIFEST, manifest, flag)
        else:  # a run that finished nothing, as for a fault in its input, has no claim
            with writing(workdir / _MANIFEST, durable=True) as file:
                file.write(json.dumps(manifest, indent=2).encode())
    except OSError as error:
        problem = f"it cannot be made, written to or locked: {_reason(error)}."
        raise InputError.single(flag, problem, "Choose another.") from None
    return folder


def _refuse_changes(path: Path, manifest: Mapping[str, object], flag: str) -> None:
    remedy = "Put things as they were to resume it. To start again, delete the folder or choose another."
    try:
        stored = dict(json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        raise InputError.single(flag, f"it has chunks, but {path.name} is lost or damaged.", remedy) from None
    if changed := [name.replace("_", " ") for name, value in manifest.items() if stored.get(name) != value]:
        raise InputError.single(
            flag, f"it holds another run. These have changed: {', '.join(changed)}.", remedy
        )
