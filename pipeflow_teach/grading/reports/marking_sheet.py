"""The spreadsheet in which a marker scores written answers and overrides marks."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from pipeflow_teach.errors import InputError
from pipeflow_teach.grading.course import Course
from pipeflow_teach.grading.entries import sort_entries
from pipeflow_teach.grading.grades import Grade, Line, grades_of
from pipeflow_teach.grading.manual import changes_in
from pipeflow_teach.grading.reading.marking_sheet import Ref
from pipeflow_teach.grading.records import TOTAL
from pipeflow_teach.grading.safe_text import marks
from pipeflow_teach.grading.writing import write_csv, write_workbook
from pipeflow_teach.problems import Assignment, Written

_WIDTHS = {
    "student": 16,
    "part": 6,
    "answer": 60,
    "automatic": 11,
    "out of": 7,
    "mark": 7,
    "comment": 40,
    "guidance": 60,
    "ref": 56,
}

Cells = list[str | float | None]


def write_sheet(course: Course, assignment: Assignment, wanted: Sequence[str], path: Path) -> None:
    """A worksheet for each wanted question, part or the total."""
    titles = _titles(assignment, wanted)
    if path.exists() and changes_in(course, [path])[0]:
        raise InputError(
            f"{path} holds marks that are not in the gradebook. Run `pipeflow enter` on it first, "
            "or give another name with --output."
        )
    entries = [entry for entry in sort_entries(course)[0] if entry.assignment == assignment.name]
    if not entries:
        raise InputError(f"Nobody's {assignment.name} has been graded in {course.folder}.")
    rubrics = {
        label: "\n".join(f"{marks(score)}: {point}" for point, score in part.rubric.items())
        for label, part in assignment.parts.items()
        if isinstance(part, Written)
    }
    rows, age = defaultdict(list), len(course.book.changes())
    for grade in grades_of(course, entries):
        for line in (*grade.parts, grade.total):
            rows[line.label].append(_row(grade, line, rubrics.get(line.label, ""), age))
    sheets: dict[str, list[Cells]] = defaultdict(list)
    for label, title in titles.items():
        sheets[title] += rows[label]
    if path.suffix.lower() == ".csv":
        every = [row for sheet in sheets.values() for row in sheet]
        texts = [[each if isinstance(each, str) else marks(each) for each in row] for row in every]
        write_csv(path, [list(_WIDTHS), *texts], encoding="utf-8-sig")
    else:
        write_workbook(path, _WIDTHS, sheets, to_fill=("mark", "comment"))


def _titles(assignment: Assignment, wanted: Sequence[str]) -> dict[str, str]:
    """The worksheet of each wanted label."""
    questions = {label: re.sub(r"\D", "", label) for label in assignment.labels} | {TOTAL: TOTAL}
    names = [name.strip().lower() for name in wanted]
    for name in names:
        if name not in (*questions, *questions.values()):
            raise InputError(
                f"{assignment.name} has no question {name!r}. Give a question's number, or one of "
                f"{', '.join(questions)}."
            )
    return {
        label: "Total" if label == TOTAL else f"Question {question}"
        for label, question in questions.items()
        if not names or label in names or question in names
    }


def _row(grade: Grade, line: Line, rubric: str, age: int) -> Cells:
    entry = grade.entry
    guidance = line.mark.message if line.mark else "; ".join(map(str, grade.flags))
    return [
        entry.student or entry.origin.uploader or entry.name,
        line.label,
        line.mark.answer if line.mark else "",
        line.automatic,
        line.max_score,
        line.manual,
        line.comment,
        rubric or guidance,
        str(Ref(entry.assignment, entry.handles[0], line.label, line.seen, age)),
    ]
