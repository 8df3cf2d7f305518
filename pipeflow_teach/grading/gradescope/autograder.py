"""Grades the one submission in Gradescope's folder layout, and writes its results.json."""

import json
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from pipeflow_teach.grading import pipeline
from pipeflow_teach.grading.course import Course, open_course
from pipeflow_teach.grading.entries import sort_entries
from pipeflow_teach.grading.flags import Concern
from pipeflow_teach.grading.grades import Grade, grades_of
from pipeflow_teach.grading.gradescope.bundle import ASSIGNMENT_FILE
from pipeflow_teach.grading.intake import NoNotebook, adopt_rosters
from pipeflow_teach.grading.reading.origins import Origin
from pipeflow_teach.grading.reading.roster import Person, Roster
from pipeflow_teach.grading.reports.summary import run_lines
from pipeflow_teach.grading.runner import start_runner
from pipeflow_teach.grading.running import Limits
from pipeflow_teach.grading.safe_text import marks, printable
from pipeflow_teach.problems import Assignment, Written
from pipeflow_teach.problems.marks import Outcome
from pipeflow_teach.saving import write_text

Test = dict[str, object]


def main(root: Path) -> None:
    name = (root / "source" / ASSIGNMENT_FILE).read_text(encoding="utf-8")
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    with (
        tempfile.TemporaryDirectory() as scratch,
        start_runner(Limits(), [root / "source", Path(scratch)], workers=1) as runner,
    ):
        folder = shutil.copytree(root / "source" / "course", Path(scratch, "course"))
        with open_course(folder, create=True) as course:
            with suppress(NoNotebook):
                print(*run_lines(pipeline.grade(course, [root / "submission"], runner).runs, 0))
            _attribute(course, metadata)
            entries = [
                e for e in sort_entries(course)[0] if e.assignment in (name, "") and e.chosen
            ]
            grade = next(grades_of(course, entries), None)
            results = _results(course.assignments[name], grade)
    write_text(root / "results" / "results.json", json.dumps(results, indent=1))


def _attribute(course: Course, metadata: dict[str, Any]) -> None:
    """Gradescope says who sent the files, and when, beside them and not in their names."""
    users = metadata.get("users") or [{}]
    typed = {identity.student for identity, _, _ in course.book.marked().values()}
    user = next((each for each in users if typed & {each.get("sid"), each.get("email")}), users[0])
    ids = {"id": str(user["sid"])} if user.get("sid") else {}
    person = Person(user.get("name") or "", ids, user.get("email") or "", account="1")
    adopt_rosters(course, [Roster("gradescope", [person])])
    origin = Origin("gradescope", person.account, time=metadata.get("created_at") or "")
    for file in course.book.files():
        course.book.add_file(replace(file, origin=origin))


def _results(assignment: Assignment, grade: Grade | None) -> dict[str, object]:
    if grade is None or grade.marking is None:
        fault = grade.entry.chosen.fault if grade and grade.entry.chosen else ""
        why = f"Nothing was marked, because {fault or f'no notebook is for {assignment.name}'}."
        return {"score": 0, "tests": [_test("Your notebook", why, "visible", passed=False)]}
    answered = sum(part.outcome is not Outcome.NOT_ATTEMPTED for part in grade.marking.parts)
    receipt = [
        f"It ran with the id {grade.marking.identity.student!r}, and answered {answered} of "
        f"{len(grade.parts)} parts.",
        *(f"Cell {cell.number} ({cell.opening}) {cell.message}" for cell in grade.marking.failures),
    ]
    has_id = all(flag.concern is not Concern.PLACEHOLDER for flag in grade.flags)
    tests = [_test("Your notebook", "\n".join(receipt), "visible", passed=has_id)]
    tests += _part_tests(assignment, grade)
    if grade.penalty:
        late = f"Late {grade.lateness.account}: {marks(grade.penalty)} off."
        tests.append(_test("Late penalty", late, passed=False, score=-grade.penalty, max_score=0))
    if grade.flags:
        tests.append(_test("Flags", "\n".join(map(str, grade.flags)), "hidden", passed=False))
    return {"score": grade.total.score, "tests": tests}


def _part_tests(assignment: Assignment, grade: Grade) -> Iterator[Test]:
    parts = [
        (f"{number}.{place}", problem, part)
        for number, problem in enumerate(assignment.problems, 1)
        for place, part in enumerate(problem.parts, 1)
    ]
    marked = grade.marking.parts if grade.marking else ()
    for (number, problem, part), mark in zip(parts, marked, strict=True):
        name = f"{mark.label}. {problem.title}"
        text = (f"Your answer: {mark.answer}\n" if mark.answer else "") + mark.message
        if isinstance(part, Written):  # These are marked by hand, with Gradescope's own rubric.
            yield _test(name, text, passed=mark.outcome is Outcome.AWAITING_MARKER, number=number)
        else:
            scores = {"score": mark.score, "max_score": mark.max_score, "number": number}
            yield _test(name, text, passed=mark.outcome.earns_marks, **scores)


def _test(
    name: str, text: str, visibility: str = "after_published", /, *, passed: bool, **more: object
) -> Test:
    # As "text", Gradescope shows what a student wrote without reading it as Markdown or HTML.
    output = {"output": printable(text), "output_format": "text", "visibility": visibility}
    return {"name": name, "status": "passed" if passed else "failed", **output, **more}


if __name__ == "__main__":
    main(Path(sys.argv[1]))
