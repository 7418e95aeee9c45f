"""The keys under which work on users' dictionaries is cached."""

import hashlib
from pathlib import Path

from tapes.library.cache import key_of

KEPT = 8  # how many dictionaries, or sets of them, stay in the cache


def key_for(*inputs: object) -> str:
    """A digest of these values and of the code that works on them."""
    here = Path(__file__).parent
    code = key_of([*here.glob("*.py"), here.parent / "text.py"])
    return hashlib.sha256(ascii((code, inputs)).encode()).hexdigest()[:32]
