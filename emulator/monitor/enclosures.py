"""The files that a host encloses in a snapshot, packed together and compressed."""

import zlib
from collections.abc import Mapping

from construct import (
    ConstructError,
    GreedyBytes,
    Int8ul,
    Int16ul,
    Int32ul,
    PascalString,
    Prefixed,
    PrefixedArray,
    Sequence,
    Terminated,
)

from emulator.errors import InputError

MOST_BYTES = 200_000_000  # unpacked

_FILE = Sequence(PascalString(Int8ul, "ascii"), Prefixed(Int32ul, GreedyBytes))
_FILES = Sequence(PrefixedArray(Int16ul, _FILE), Terminated)


def pack(enclosures: Mapping[str, bytes]) -> bytes:
    if not enclosures:
        return b""
    data = _FILES.build([list(enclosures.items()), None])
    if len(data) > MOST_BYTES:
        raise InputError(f"the job's files are more than the {MOST_BYTES:,} bytes of a snapshot")
    return zlib.compress(data)


def unpack(packed: bytes) -> dict[str, bytes]:
    """Raises ValueError for anything that `pack` would not have made."""
    if not packed:
        return {}
    stream = zlib.decompressobj()
    try:
        data = stream.decompress(packed, MOST_BYTES + 1)
        if not stream.eof or stream.unused_data:
            raise ValueError
        files, _ = _FILES.parse(data)
    except (zlib.error, ConstructError):
        raise ValueError from None
    return dict(map(tuple, files))
