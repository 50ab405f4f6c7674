"""Turns a text file into UTF-8, and holds what the user has said of how files were saved."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from steelsieve.tables.faults import InputError

DECIMALS = ("point", "comma")
# UTF-32 comes first because its mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_UTF8 = re.compile(r"[\udc80-\udcff]+")


class SavedAs(NamedTuple):
    decimal: str | None = None
    encoding: str | None = None  # of files that are not Unicode


_SAVED_AS: ContextVar[SavedAs | None] = ContextVar("saved_as", default=None)


def declared() -> SavedAs:
    return _SAVED_AS.get() or SavedAs()


@contextmanager
def saved_as(decimal: str | None, encoding: str | None) -> Iterator[None]:
    """Applies --decimal and --encoding to every file that is read in the block."""
    if decimal not in (None, *DECIMALS):
        raise InputError.single("--decimal", f"{decimal} is not a choice.", "Use point or comma.")
    try:
        b"a".decode(encoding or "ascii", errors="ignore")
    except (LookupError, ValueError):
        remedy = "Name a code page, such as cp1252, cp1257 or mac-roman."
        raise InputError.single("--encoding", f"{encoding} is not a known encoding.", remedy) from None
    token = _SAVED_AS.set(SavedAs(decimal or declared().decimal, encoding or declared().encoding))
    try:
        yield
    finally:
        _SAVED_AS.reset(token)


def as_utf8(data: bytes, source: str) -> bytes:
    """UTF-8 with no byte-order mark, and with lines that end in LF or CRLF."""
    try:
        if encoding := _wide_encoding(data):
            data = data.decode(encoding).encode()
        while data.startswith(codecs.BOM_UTF8):
            data = data.removeprefix(codecs.BOM_UTF8)
        data = data.removesuffix(b"\x1a")
        if not data.isascii():
            data = _from_code_page(data)
        is_text = b"\0" not in data
    except UnicodeError:
        is_text = False
    if not is_text:
        raise InputError.single(
            source,
            f"the file is not text in UTF-8, UTF-16 or {declared().encoding or 'Windows-1252'}.",
            "Save it as CSV UTF-8, or name its code page, as in --encoding cp1257.",
        )
    if b"\n" not in data:
        return data.replace(b"\r", b"\n")
    # Python's csv module writes these on Windows, unless told otherwise.
    doubled = data.endswith(b"\r\r\n", 0, data.index(b"\n") + 1)
    return data.replace(b"\r\r\n", b"\r\n") if doubled else data


def _from_code_page(data: bytes) -> bytes:
    try:
        data.decode()
    except UnicodeDecodeError:
        if encoding := declared().encoding:
            return data.decode(encoding).encode()
        # Byte by byte, so that one pasted character does not garble a file that is otherwise UTF-8.
        return _NOT_UTF8.sub(_from_cp1252, data.decode(errors="surrogateescape")).encode()
    return data


def _from_cp1252(escaped: re.Match[str]) -> str:
    return escaped[0].encode(errors="surrogateescape").decode("cp1252")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows as a zero in every second byte.
    for zeros, encoding in ((data[1:200:2], "utf-16-le"), (data[0:200:2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros):
            return encoding
    return None
