"""Makes the one file that an instructor gives a class, and holds the course to what it said."""

import json
import re
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell

from pipeflow_teach import bank
from pipeflow_teach.errors import InputError
from pipeflow_teach.problems import Assignment
from pipeflow_teach.problems.frozen import draws_of
from pipeflow_teach.problems.identity import PLACEHOLDER
from pipeflow_teach.problems.question import Wording
from pipeflow_teach.problems.sheet import Sheet, sheet_name
from pipeflow_teach.saving import replacing, write_text
from pipeflow_teach.workbook.exercises import blank_answers, notebook_of

_INSTRUCTIONS = """\
Put your own id between the quotes in the next cell, and run it with Shift + Enter: the id picks
your numbers. Then run each question's cell, work in the cell below it, and record each answer with
`hw.answer`. Any of these will do:

| You write | It is read as |
|---|---|
| `hw.answer("1a", 0.6)` | 0.6 of the unit that the question asks for |
| `hw.answer("1a", "60 cm/s")` | a value in a unit of your own |
| `hw.answer("1a", given.D / (2 * ureg("s")))` | a calculation on the givens, with their units |
| `hw.answer("2", "B")`, `hw.answer("2", "A, C")` | one option, or several |
| `hw.answer("3", "2*mu*R^2")` | a formula |
| `hw.answer("4", my_function)` | a function that you have written |

Three figures are enough. An early slip is charged once: a later part that follows from your own
answer keeps its marks.

Python forgets everything when you shut it down or restart it, though the page looks the same. If it
says `name 'hw' is not defined`, or the same of `given`, choose *Run → Run All Cells*."""
_CLOSING = """\
## Before you hand in

Choose *Run → Restart Kernel and Run All Cells*, see that the summary below has every part, and
save. Hand in this notebook alone."""


def write_handout(assignment: Assignment, label: str, course: Path) -> Path:
    """Record a handout in the course, and return the file to give out."""
    if not re.fullmatch(r"\w[\w-]{0,39}", label):
        raise InputError(
            f"label needs letters, digits and hyphens, like 2027-spring, not {label!r}."
        )
    is_built_in = bank.assignments().get(assignment.name) is assignment
    if not is_built_in and assignment.name in bank.assignments():
        raise InputError(f"The workbook has an assignment called {assignment.name}. Rename yours.")
    files = {f"{assignment.name}.ipynb": nbformat.writes(_notebook(assignment, label, is_built_in))}
    if not is_built_in:
        files[sheet_name(assignment.name)] = json.dumps(assignment.public())

    folder = course / "handouts" / assignment.name / label.casefold()
    for name, text in files.items():
        write_text(folder / name, text + "\n")
    if is_built_in:
        return folder / f"{assignment.name}.ipynb"
    path = folder / f"{assignment.name}.zip"
    with replacing(path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in files:
            archive.write(folder / name, name)
    return path


def handed_out(course: Path) -> dict[Path, Sheet]:
    """The sheet of each handout of the instructor's own problems, by its folder."""
    paths = sorted(course.glob(f"handouts/*/*/{sheet_name('*')}"))
    return {path.parent: Sheet.read(path) for path in paths}


def broken_promises(course: Path, assignments: Mapping[str, Assignment]) -> Iterator[str]:
    """Each way in which an assignment no longer asks what a handout of it asked."""
    for folder, sheet in handed_out(course).items():
        if sheet.name in assignments and (change := _change(sheet, assignments[sheet.name])):
            yield (
                f"Since {sheet.name} was handed out, {change}, so answers would be marked against "
                f"the wrong questions. Undo that or, if no student has it, delete {folder}."
            )


def _change(sheet: Sheet, assignment: Assignment) -> str:
    if [each.wording.id for each in sheet.problems] != [each.id for each in assignment.problems]:
        return "its list of problems has changed"
    for then, now in zip(sheet.problems, assignment.problems, strict=True):
        if _asked(then.wording) != _asked(now.wording):
            return (
                f"the parts of {now.id}, or the units or variables that they ask in, have changed"
            )
        if [values for values, _ in then.rows] != [draw.printed_values for draw in draws_of(now)]:
            return f"the numbers of {now.id} have changed"
    return ""


def _asked(wording: Wording) -> list[object]:
    return [(ask.kind, ask.unit, ask.trials(0)) for ask in wording.asks]


def _notebook(assignment: Assignment, label: str, is_built_in: bool) -> NotebookNode:
    opening = f"# {assignment.title}\n\n{_INSTRUCTIONS}"
    if not is_built_in:
        opening += f"\n\nKeep this notebook in one folder with `{sheet_name(assignment.name)}`."
    cells = [
        new_markdown_cell(opening),
        new_code_cell(
            "from math import pi\n\nfrom pipeflow_teach import start, ureg\n\n"
            f'hw = start("{assignment.name}", student="{PLACEHOLDER}", handout="{label}")'
        ),
    ]
    for number, problem in enumerate(assignment.problems, 1):
        cells.append(new_code_cell(f"given = hw.question({number})"))
        cells.append(new_code_cell(blank_answers(problem.wording.labels(number))))
    return notebook_of([*cells, new_markdown_cell(_CLOSING), new_code_cell("hw.summary()")])
