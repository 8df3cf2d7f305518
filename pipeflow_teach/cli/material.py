"""Copies the notebooks to a student's folder, and keeps that copy up to date without loss.

A record in the folder holds the hash of each file as it was handed over. Only a file that still
has that hash is ever replaced.
"""

import json
import os
from dataclasses import dataclass
from hashlib import sha256
from itertools import count
from pathlib import Path

from pipeflow_teach.errors import InputError

RECORD = ".pipeflow-workbook.json"
_FORMAT = 1


@dataclass(frozen=True)
class Change:
    what: str
    name: str
    note: str = ""

    def __str__(self) -> str:
        return f"{self.what}: {self.name} {self.note}".rstrip()


def material_root() -> Path:
    """Where the notebooks are: inside the package if it came from a wheel, else in the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "material" if (package / "material").is_dir() else package.parent


def copy_material(folder: Path, *, solutions: bool, source: Path | None = None) -> list[Change]:
    """Bring the folder up to date with the source, and say what that changed."""
    source = source or material_root()
    if folder.exists() and not folder.is_dir():
        raise InputError(f"The workbook needs a folder, but '{folder}' is a file.")
    if folder.exists() and folder.samefile(source):
        return []
    handed = _read_record(folder)
    parts = ["notebooks", "exercises"]
    # Solutions that were asked for once, and are still there, are kept up to date.
    if solutions or any(n.startswith("solutions/") and (folder / n).exists() for n in handed):
        parts.append("solutions")
    changes = []
    record = dict(handed)
    for path in (path for part in parts for path in sorted((source / part).glob("*.ipynb"))):
        name, content = path.relative_to(source).as_posix(), path.read_bytes()
        if change := _deliver(folder, name, content, handed.get(name)):
            changes.append(change)
        record[name] = _hash(content)
    if record != handed:
        _write(folder / RECORD, json.dumps({"format": _FORMAT, "files": record}, indent=1).encode())
    return changes


def _deliver(folder: Path, name: str, content: bytes, handed: str | None) -> Change | None:
    target = folder / name
    if not os.path.lexists(target):
        _write(target, content)
        return Change("Restored" if handed else "New", name)
    present = _hash_of(target)
    if _hash(content) in (handed, present):
        return None
    if present == handed:
        _write(target, content)
        return Change("Updated", name)
    spare = _spare_name(target, content)
    _write(spare, content)
    return Change("Kept your own", name, f"(the new version is beside it, as {spare.name})")


def _spare_name(target: Path, content: bytes) -> Path:
    names = (target.with_stem(f"{target.stem}_new{n if n > 1 else ''}") for n in count(1))
    return next(n for n in names if not os.path.lexists(n) or _hash_of(n) == _hash(content))


def _read_record(folder: Path) -> dict[str, str]:
    """An unreadable record counts as none, which makes every file the student's own."""
    try:
        record = json.loads((folder / RECORD).read_bytes())
        return dict(record["files"].items()) if record["format"] == _FORMAT else {}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}


def _hash(content: bytes) -> str:
    return sha256(content).hexdigest()


def _hash_of(path: Path) -> str:
    return _hash(path.read_bytes()) if path.is_file() else "not a file"


def _write(path: Path, content: bytes) -> None:
    """Half a notebook would pass for a student's work. Nothing locks the folder, hence the pid."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    partial.write_bytes(content)
    partial.replace(path)
