"""Packs columns into text that the page's script unpacks. Base64 cannot close a tag, whatever it holds."""

import base64
import json
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np
import polars as pl

Columns = dict[str, np.ndarray | pl.Series]  # numbers in an array, or text in a series

_ALIGNMENT = 8  # a typed array must start at a multiple of its item's size
_QUICK = 3  # zlib level: higher ones take several times as long to save a few percent


def compressed(raw: bytes) -> str:
    return base64.b64encode(zlib.compress(raw, _QUICK)).decode()


def compressed_json(value: object) -> str:
    return compressed(json.dumps(value, allow_nan=False, separators=(",", ":")).encode())


def thousandths(utilisation: np.ndarray, limit: float) -> np.ndarray:
    """To the nearest, except that a value over the limit, or over 1, never rounds down to it."""
    rounded = np.rint(utilisation * 1000.0)
    for bound in (limit, 1.0):
        just_over = np.floor(round(bound * 1000.0, 6)) + 1.0
        rounded = np.where(utilisation > bound, np.maximum(rounded, just_over), rounded)
    return np.asarray(rounded)


def pack(tables: Mapping[str, Columns], settings: Mapping[str, object]) -> dict[str, str]:
    """An index in JSON, and the bytes of every column. Text is a list of its values and a code a row."""
    body = bytearray()
    index: dict[str, dict[str, Any]] = {table: {} for table in tables}
    for table, columns in tables.items():
        for name, column in columns.items():
            values = None
            if isinstance(column, pl.Series):
                text = column.cast(pl.String).fill_null("")
                values, numbers = text.unique().sort().to_list(), (text.rank("dense") - 1).to_numpy()
            else:
                numbers = column.astype(np.uint8) if column.dtype == bool else column
            body += bytes(-len(body) % _ALIGNMENT)
            index[table][name] = {
                "type": numbers.dtype.name,
                "offset": len(body),
                "length": numbers.size,
                "values": values,
            }
            body += numbers.astype(numbers.dtype.newbyteorder("<")).tobytes()
    return {
        "index": compressed_json({"tables": index, "settings": settings}),
        "body": compressed(bytes(body)),
    }
