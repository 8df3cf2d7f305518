"""What goes to a runner, and what comes back. Both are plain data."""

import json
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from pathlib import PureWindowsPath
from typing import Any

from pipeflow_teach.errors import InputError
from pipeflow_teach.grading.running.guarantees import Protection, Protections

FORMAT = 1
OUT_OF_MEMORY = "ran out of memory."


@dataclass(frozen=True)
class Job:
    """A notebook's code cells, text files for its scratch folder, and the seed of its trials."""

    key: str
    cells: tuple[str, ...]
    files: Mapping[str, str] = field(default_factory=dict)
    seed: int = 0

    def __post_init__(self) -> None:
        for name in self.files:
            if name in ("", "..") or PureWindowsPath(name).name != name:
                raise InputError(f"files needs plain names with no folder, but got {name!r}.")


@dataclass(frozen=True)
class Limits:
    """What a notebook may use. Output is counted for each cell, and memory beyond the libraries."""

    cell_seconds: float = 20
    notebook_seconds: float = 180
    memory_bytes: int = 2**30
    output_bytes: int = 10_000_000
    scratch_bytes: int = 200_000_000
    processes: int = 32

    def __post_init__(self) -> None:
        for name, value in asdict(self).items():
            if not 0 < value < math.inf:
                raise InputError(f"{name} needs a positive number, but got {value}.")


class Trouble(StrEnum):
    """What can go wrong in a cell. The later cells still run, except after `GAVE_UP`."""

    RAISED = "raised"
    SYNTAX_ERROR = "syntax error"
    ASKED_FOR_INPUT = "asked for input"
    EXITED = "exited"
    TIMED_OUT = "timed out"
    CRASHED = "crashed"
    TOO_MUCH_OUTPUT = "too much output"
    OVER_LIMIT = "over a limit"
    GAVE_UP = "gave up"


@dataclass(frozen=True)
class Incident:
    """Trouble in `Job.cells[cell]`. The message follows "Cell 7 ", and may quote the student."""

    cell: int
    kind: Trouble
    message: str


@dataclass(frozen=True)
class RunResult:
    """What a notebook did. The events are JSON objects from student code, so check their fields.

    `reached_for_keys` holds the evidence, such as "imported pipeflow_teach.bank", if there is any.
    """

    key: str
    events: tuple[dict[str, Any], ...]
    incidents: tuple[Incident, ...]
    reached_for_keys: tuple[str, ...]
    protections: Protections

    def to_json(self) -> str:
        fields = {**asdict(self), "protections": self.protections.in_force}
        return json.dumps({"format": FORMAT, **fields})

    @classmethod
    def from_json(cls, text: str | bytes) -> "RunResult":
        data = json.loads(text)
        if data["format"] > FORMAT:
            raise InputError("A run was recorded by a newer pipeflow_teach. Upgrade to read it.")
        return cls(
            data["key"],
            tuple(data["events"]),
            tuple(Incident(i["cell"], Trouble(i["kind"]), i["message"]) for i in data["incidents"]),
            tuple(data["reached_for_keys"]),
            Protections(tuple(map(Protection, data["protections"]))),
        )


@dataclass(frozen=True)
class Runner:
    """`run` draws jobs a few ahead, in the caller's thread, and yields results as they finish."""

    run: Callable[[Iterable[Job]], Iterator[RunResult]]
    limits: Limits
    is_loading: Callable[[], bool] = lambda: False


def timed_out(limits: Limits) -> tuple[Trouble, str]:
    return Trouble.TIMED_OUT, f"was stopped after {limits.cell_seconds:g} s. Does a loop never end?"
