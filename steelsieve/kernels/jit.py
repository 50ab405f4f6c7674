"""How kernels are compiled and cached. Every compiler option is set here."""

import atexit
import hashlib
import os
import re
import shutil
import stat
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias, TypeVar, cast

import numba
from numba.core import event
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.core.typing.templates import builtin_registry
from numba.extending import lower_builtin, overload, register_jitable, type_callable

from steelsieve._machine import lock

_Function = TypeVar("_Function", bound=Callable[..., Any])

# One element of a structured array, whose fields are read as attributes, and an array of them.
Record: TypeAlias = Any
Records: TypeAlias = Any

# Division by zero gives inf rather than an exception, which would also stop vectorisation.
# No fastmath: it lets NaN compare as a pass.
_OPTIONS = {"error_model": "numpy"}
# Kernels never allocate, so they need no reference counts, which cost an atomic operation per array per call.
_OPTIONS_INSIDE = {**_OPTIONS, "_nrt": False, "no_cfunc_wrapper": True}

_DECORATING = threading.RLock()
_IMPORT = re.compile(r"from (steelsieve\.kernels[\w.]*) import (\([^)]*\)|.*)")


def _register(function: _Function, *, inline: bool) -> _Function:
    register_jitable(forceinline=inline, **_OPTIONS_INSIDE)(function)
    return _compiled_once(function)


def _compiled_once(function: _Function) -> _Function:
    # Numba compiles a function again for each set of its callers' options, though ours set all their own.
    template = builtin_registry.functions[-1]
    compiled: dict[object, Any] = {}
    if getattr(template, "key", None) is function and hasattr(template, "_get_impl"):
        find = template._get_impl

        def once_a_signature(self: Any, arguments: Any, keywords: Any, *others: Any) -> Any:
            signature = (self.context, tuple(arguments), tuple(keywords.items()))
            if signature not in compiled:
                compiled[signature] = find(self, arguments, keywords, *others)
            return compiled[signature]

        template._get_impl = once_a_signature
    return function


def clause(function: _Function) -> _Function:
    """Mark a small pure function. Python calls it as written; kernels inline it."""
    return _register(function, inline=True)


def routine(function: _Function) -> _Function:
    """Mark a larger step, which kernels need not inline. Unless told, Numba copies its caller's choice."""
    return _register(function, inline=False)


def stand_in(wrapper: Callable[..., Any], function: _Function) -> _Function:
    """Python calls `wrapper`; kernels inline `function` in its place."""
    options = {"forceinline": True, **_OPTIONS_INSIDE}
    overload(wrapper, jit_options=options, strict=False)(lambda *_: function)
    return _compiled_once(cast(_Function, wrapper))


def keep_apart() -> None:
    """Stops the calling routine from being inlined, where that would only cost registers and compile time."""


@type_callable(keep_apart)  # type: ignore[untyped-decorator]
def _type_keep_apart(context: Any) -> Any:
    return lambda: numba.types.none


@lower_builtin(keep_apart)  # type: ignore[untyped-decorator]
def _lower_keep_apart(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    builder.function.attributes.add("noinline")
    return context.get_dummy_value()


def kernel(function: _Function) -> _Function:
    """Compile an entry point on first use and cache it. It is serial and releases the GIL."""
    enclosed = (cell.cell_contents for cell in function.__closure__ or ())
    modules = [each.__module__ for each in (function, *enclosed) if callable(each)]
    folder = _cache_folder(*modules)
    with _DECORATING:  # the setting is shared by all threads, and read once, at decoration
        users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder
        try:
            dispatcher = numba.njit(cache=True, nogil=True, **_OPTIONS_INSIDE)(function)
        finally:
            numba.config.CACHE_DIR = users_folder
    if not numba.config.DISABLE_JIT:
        dispatcher.compile = _in_turn(dispatcher.compile, Path(folder, f"{function.__name__}.lock"))
    return cast(_Function, dispatcher)


def _in_turn(compile_or_load: Callable[[Any], Any], path: Path) -> Callable[[Any], Any]:
    """Of processes that share a cache, one compiles and the rest load. Numba's own writes take no lock."""

    def locked(signature: Any) -> Any:
        with global_compiler_lock, ExitStack() as held:
            with suppress(OSError):  # not every file system has locks
                lock(held.enter_context(path.open("ab")), wait=True)
            return compile_or_load(signature)

    return locked


def _cache_folder(*roots: str) -> str:
    """A writable folder named for the sources that a kernel could use: Numba watches only its own file."""
    modules = {*roots, __name__}
    while more := {used for each in modules for used in _read(each)[1]} - modules:
        modules |= more
    digest = hashlib.sha256(numba.__version__.encode())
    for each in sorted(modules):
        digest.update(_read(each)[0].encode())
    folder = _cache_root() / digest.hexdigest()[:16]
    folder.mkdir(exist_ok=True)
    return str(folder)


@cache
def _read(module: str) -> tuple[str, list[str]]:
    """A module's text, and the names that it imports from the kernels. A mere name has neither."""
    path = Path(__file__).parent.joinpath(*module.split(".")[2:])
    files = [file for file in (path.with_suffix(".py"), path / "__init__.py") if file.is_file()]
    text = files[0].read_text(encoding="utf-8") if files else ""
    used = []
    for source, names in _IMPORT.findall(text):
        is_package = Path(__file__).parent.joinpath(*source.split(".")[2:]).is_dir()
        used += [source, *(f"{source}.{name}" for name in re.findall(r"\w+", names) if is_package)]
    return text, used


@cache
def _cache_root() -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or "~/.cache"
    with suppress(OSError, RuntimeError):
        folder = Path(os.environ.get("NUMBA_CACHE_DIR") or home).expanduser() / "steelsieve"
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        return folder
    with suppress(OSError, AttributeError):  # Windows has no user ids
        folder = Path(tempfile.gettempdir(), f"steelsieve-kernels-{os.getuid()}")
        folder.mkdir(mode=0o700, exist_ok=True)
        found = folder.lstat()
        # What is cached gets run, so nobody else may be able to write it.
        if found.st_uid == os.getuid() and found.st_mode == stat.S_IFDIR | 0o700:
            return folder
    folder = Path(tempfile.mkdtemp(prefix="steelsieve-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def warm_up_in_background() -> None:
    """Numba sets itself up on the first call of any kernel. Let that overlap the reading of the input."""

    def set_up() -> None:
        with global_compiler_lock:
            cpu_target.target_context.refresh()

    threading.Thread(target=set_up).start()


@contextmanager
def on_first_compile(announce: Callable[[], None]) -> Iterator[None]:
    """Call `announce` once if anything has to be compiled inside the block."""
    announce_once = cache(announce)

    class Listener(event.Listener):  # type: ignore[misc]
        def on_start(self, _: object) -> None:
            announce_once()

        def on_end(self, _: object) -> None:
            pass

    with event.install_listener("numba:compile", Listener()):
        yield
