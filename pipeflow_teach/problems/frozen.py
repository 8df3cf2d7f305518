"""The files in which a problem's variants are kept, so that nobody's numbers ever move."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from pipeflow_teach.errors import InputError
from pipeflow_teach.problems.identity import stable_hash
from pipeflow_teach.problems.problem import Problem
from pipeflow_teach.problems.variant import Draw
from pipeflow_teach.saving import write_text

FORMAT = 1
REDRAW = (
    "If it was never handed out, draw it again with `pipeflow check --redraw {id}`. If it was, "
    "undo the change, and make the new version a problem with a new id."
)


def variants_file(problem: Problem) -> Path:
    return problem.folder / "variants" / f"{problem.id}.json"


def save(problem: Problem, draws: Sequence[Draw]) -> None:
    """Write the variants, a row each: the givens in order, then the order of the options."""
    header = {"format": FORMAT, "givens": problem.wording.units, "ranges": _ranges(problem)}
    rows = [[*map(_short, draw.printed_values.values()), *draw.order] for draw in draws]
    body = ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows)
    opening = json.dumps(header, ensure_ascii=False).removesuffix("}")
    write_text(variants_file(problem), f'{opening}, "rows": [\n{body}\n]}}\n')
    draws_of.cache_clear()


@cache
def draws_of(problem: Problem) -> tuple[Draw, ...]:
    """The frozen variants of a problem."""
    _, units, rows = _read(problem)
    options = len(problem.choice.options) if problem.choice else 0
    if units != problem.wording.units or any(len(row) != len(units) + options for row in rows):
        raise InputError(
            f"The givens, their units or the number of options of {problem.id} are not those of "
            f"its frozen variants. {REDRAW.format(id=problem.id)}"
        )
    return tuple(
        Draw(dict(zip(units, map(float, row), strict=False)), tuple(map(int, row[len(units) :])))
        for row in rows
    )


def ranges_changed(problem: Problem) -> bool:
    """Whether the givens are now drawn otherwise than they were when the variants were frozen."""
    return _read(problem)[0] != _ranges(problem)


def _read(problem: Problem) -> tuple[str, dict[str, str], list[list[float]]]:
    path = variants_file(problem)
    try:
        data = json.loads(path.read_bytes())
        if data["format"] > FORMAT:
            raise InputError(f"{path} is from a newer pipeflow_teach. Upgrade to open it.")
        return data["ranges"], dict(data["givens"]), list(data["rows"])
    except FileNotFoundError:
        raise InputError(
            f"{problem.id} has no variants in {path.parent}. Restore that folder if the problem "
            "was handed out, or else draw them with `pipeflow check`."
        ) from None
    except (json.JSONDecodeError, UnicodeError, KeyError, TypeError):
        raise InputError(f"{path} is damaged. Restore it from a copy.") from None


def _ranges(problem: Problem) -> str:
    parts = [
        f"{name} {[f'{c:.10g}' for c in given.choices]} {given.figures}"
        + ("".join(given.formula.text.split()) if given.formula else "")
        for name, given in problem.givens.items()
    ]
    return f"{stable_hash(*sorted(parts)):016x}"


def _short(value: float) -> float:
    return int(value) if value.is_integer() and abs(value) < 1e15 else value
