"""The few calls into Linux that Python's own library lacks."""

import ctypes
import os
import signal
from contextlib import suppress
from functools import cache
from pathlib import Path

_SET_DEATH_SIGNAL, _SET_SUBREAPER, _SET_NO_NEW_PRIVILEGES = 1, 36, 38
_CAPABILITIES_VERSION_3 = 0x20080522
_COLLAPSE = 25
_READ_ANY_FILE = 1 << 2


def call(function: str, *arguments: object) -> int:
    """Call the C library, with whole numbers at full width, and raise OSError if it fails."""
    widened = [ctypes.c_long(each) if isinstance(each, int) else each for each in arguments]
    result: int = getattr(_libc(), function)(*widened)
    if result < 0:
        raise OSError(ctypes.get_errno(), f"{function}: {os.strerror(ctypes.get_errno())}")
    return result


def adopt_orphans() -> None:
    """Become the parent of every descendant whose own parent ends."""
    call("prctl", _SET_SUBREAPER, 1, 0, 0, 0)


def die_with_parent() -> None:
    call("prctl", _SET_DEATH_SIGNAL, signal.SIGKILL, 0, 0, 0)


def use_huge_pages() -> None:
    """Ask for this process's heap to be kept in huge pages, which are quicker to fork."""
    for line in Path("/proc/self/maps").read_bytes().splitlines():
        span, modes, _, _, _, *name = line.split()
        if modes == b"rw-p" and name in ([], [b"[heap]"]):
            start, end = (int(address, 16) for address in span.split(b"-"))
            with suppress(OSError):  # Linux before 6.1, or no such page to spare
                call("madvise", start, end - start, _COLLAPSE)


def drop_privileges() -> None:
    """Give up root's powers for good.

    Root keeps its right to read, since Python may be installed in another user's home. Landlock
    narrows that as it does for anyone.
    """
    header = (ctypes.c_uint32 * 2)(_CAPABILITIES_VERSION_3, 0)
    held = (ctypes.c_uint32 * 6)()
    call("capget", header, held)
    kept = held[0] & _READ_ANY_FILE
    call("capset", header, (ctypes.c_uint32 * 6)(kept, kept))
    call("prctl", _SET_NO_NEW_PRIVILEGES, 1, 0, 0, 0)


@cache
def _libc() -> ctypes.CDLL:
    return ctypes.CDLL(None, use_errno=True)
