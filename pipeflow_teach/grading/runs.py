"""Decides which notebooks have to be run, and keeps what their runs give."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import astuple
from functools import cache

from pipeflow_teach.grading.course import Course
from pipeflow_teach.grading.running import Job, Runner, RunResult, Trouble
from pipeflow_teach.problems.sheet import sheet_name

_LIMITED = (Trouble.TIMED_OUT, Trouble.GAVE_UP, Trouble.OVER_LIMIT)


def still_to_run(course: Course, given: set[str], runner: Runner, rerun: bool) -> list[str]:
    """What was never run, and those of the `given` contents that could now do better."""
    runs, settled = course.book.runs(), ("", _conditions(course, runner))
    return sorted(
        content
        for content in course.book.contents()
        if content not in runs or (content in given and (rerun or runs[content] not in settled))
    )


def run_notebooks(course: Course, contents: Sequence[str], runner: Runner) -> Iterator[RunResult]:
    """Each result as it comes, already safe in the gradebook."""
    for result in runner.run(_jobs(course, contents)) if contents else ():
        was_hindered = not result.events or any(i.kind in _LIMITED for i in result.incidents)
        course.book.add_run(result, _conditions(course, runner) if was_hindered else "")
        course.book.commit()
        yield result


def _conditions(course: Course, runner: Runner) -> str:
    """What has to change before a notebook that hit a limit, or could not start, is run again."""
    return json.dumps([list(map(float, astuple(runner.limits))), sorted(course.assignments)])


def _jobs(course: Course, contents: Sequence[str]) -> Iterator[Job]:
    @cache
    def questions(name: str) -> str:
        return json.dumps(course.assignments[name].public())

    for content in contents:
        notebook = course.book.notebook(content)
        files = {sheet_name(n): questions(n) for n in course.own if n in notebook.code.lower()}
        yield Job(content, tuple(code for _, code in notebook.cells), files, course.book.seed)
