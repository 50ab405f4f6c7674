"""What a compressed Arrow file unpacks to, by its messages' own account. pyarrow unpacks without asking."""

from collections.abc import Iterator
from struct import unpack_from

import pyarrow as pa

FILE_SIGNATURE = b"ARROW1"
# Places of fields in the tables of Arrow's Message.fbs and File.fbs.
_HEADER, _DICTIONARY_DATA, _BUFFERS, _COMPRESSION, _BLOCKS = 2, 1, 2, 3, (2, 3)
_BUFFER_BYTES, _BLOCK_BYTES, _TRAILER_BYTES = 16, 24, 10


def unpacked_size(data: bytes) -> int:
    """Of the buffers that are compressed. Each starts with its unpacked length."""
    total = 0
    for message in _messages(data):
        if message.type not in ("record batch", "dictionary"):
            continue
        meta, body = message.metadata.to_pybytes(), message.body
        batch = _field(meta, _follow(meta, 0), _HEADER)
        if message.type == "dictionary":
            batch = _field(meta, batch, _DICTIONARY_DATA)
        if _field(meta, batch, _COMPRESSION):
            places = (unpack_from("<qq", meta, at) for at in _items(meta, batch, _BUFFERS, _BUFFER_BYTES))
            total += sum(max(unpack_from("<q", body, start)[0], 0) for start, length in places if length)
    return total


def _messages(data: bytes) -> Iterator[pa.Message]:
    if not data.startswith(FILE_SIGNATURE):
        yield from pa.ipc.MessageReader.open_stream(data)
        return
    end = len(data) - _TRAILER_BYTES
    footer = data[end - unpack_from("<i", data, end)[0] : end]
    for blocks in _BLOCKS:
        for at in _items(footer, _follow(footer, 0), blocks, _BLOCK_BYTES):
            yield pa.ipc.read_message(pa.py_buffer(data).slice(unpack_from("<q", footer, at)[0]))


def _follow(flat: bytes, at: int) -> int:
    return at + int(unpack_from("<I", flat, at)[0])


def _field(flat: bytes, table: int, place: int) -> int:
    """Where a flatbuffer's table or vector is, or 0 if the field is absent."""
    index = table - unpack_from("<i", flat, table)[0]
    entry = 4 + 2 * place
    offset = unpack_from("<H", flat, index + entry)[0] if entry < unpack_from("<H", flat, index)[0] else 0
    return _follow(flat, table + offset) if offset else 0


def _items(flat: bytes, table: int, place: int, size: int) -> range:
    start = _field(flat, table, place)
    count = unpack_from("<I", flat, start)[0] if start else 0
    return range(start + 4, start + 4 + count * size, size)
