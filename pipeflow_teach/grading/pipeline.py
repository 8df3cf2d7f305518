"""The way from files to marks: take in, run, mark, publish. Any step can be stopped and redone."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import takewhile
from pathlib import Path

from pipeflow_teach.grading.course import Course
from pipeflow_teach.grading.intake import take_in
from pipeflow_teach.grading.marking import mark_notebook
from pipeflow_teach.grading.reading.notebooks import written_start
from pipeflow_teach.grading.records import Identity, Marking
from pipeflow_teach.grading.reports.publishing import Published, publish
from pipeflow_teach.grading.reports.typesetting import Typesetter
from pipeflow_teach.grading.running import Protections, Runner, RunResult
from pipeflow_teach.grading.runs import run_notebooks, still_to_run

Progress = Callable[[str, int, int], object]
"""Is told the name of a stage, how much of it is done, and how much there is."""


@dataclass(frozen=True)
class Graded:
    """`runs` counts the notebooks that were run, by the protections that they had."""

    runs: Counter[Protections]
    unchanged: int
    published: Published


def grade(
    course: Course,
    paths: Sequence[Path],
    runner: Runner,
    progress: Progress = lambda *_: None,
    *,
    rerun: bool = False,
) -> Graded:
    """`rerun` runs the notebooks in these paths even if they are unchanged."""
    given = take_in(course, paths)
    pending = still_to_run(course, given, runner, rerun)
    typesetter, runs = Typesetter(course), Counter[Protections]()
    progress("Running", 0, len(pending))
    for content in takewhile(lambda _: runner.is_loading(), pending):
        typesetter.prepare(Identity(*written_start(course.book.notebook(content).code)))
    for result in run_notebooks(course, pending, runner):
        # Marking and typesetting are done here and now, while other notebooks are running.
        typesetter.questions(_mark(course, result).numbers)
        runs[result.protections] += 1
        progress("Running", runs.total(), len(pending))
    published = _finish(course, set(pending), typesetter, progress)
    return Graded(runs, len(given.difference(pending)), published)


def regrade(course: Course, progress: Progress = lambda *_: None) -> Published:
    """Mark the stored answers afresh, and publish. No student's code runs."""
    return _finish(course, (), Typesetter(course), progress)


def _finish(
    course: Course, marked: Collection[str], typesetter: Typesetter, progress: Progress
) -> Published:
    contents = [content for content in course.book.runs() if content not in marked]
    for done, content in enumerate(contents, 1):
        _mark(course, course.book.run(content))
        progress("Marking", done, len(contents))
    return publish(course, typesetter, partial(progress, "Writing feedback"))


def _mark(course: Course, result: RunResult) -> Marking:
    marking = mark_notebook(course, course.book.notebook(result.key), result)
    course.book.add_marking(result.key, marking)
    return marking
