"""Writes out everything that follows from the gradebook. All of it can be made again."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pipeflow_teach.grading.attempts import Fates
from pipeflow_teach.grading.course import SETTINGS, Course
from pipeflow_teach.grading.entries import Entry, sort_entries
from pipeflow_teach.grading.flags import Flag
from pipeflow_teach.grading.grades import Grade, Move, grades_of
from pipeflow_teach.grading.lateness import setting_for
from pipeflow_teach.grading.records import TOTAL
from pipeflow_teach.grading.reports import rows
from pipeflow_teach.grading.reports.class_report import ClassReport
from pipeflow_teach.grading.reports.feedback import feedback_page, page_names
from pipeflow_teach.grading.reports.typesetting import Typesetter
from pipeflow_teach.grading.writing import write_csv
from pipeflow_teach.saving import write_text


@dataclass
class Published:
    """What an instructor should hear of. `files` counts the files by their fate."""

    files: Counter[str]
    notes: list[str]
    reports: dict[str, ClassReport] = field(default_factory=dict)
    flagged: list[tuple[Entry, Flag]] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)


def publish(
    course: Course, typesetter: Typesetter, progress: Callable[[int, int], object]
) -> Published:
    entries, fates = sort_entries(course)
    names = page_names(entries)
    counts = Counter(fate for fate, _ in fates.values())
    published = Published(counts, list(_unused_settings(course, entries, fates)))
    totals, parts = [], defaultdict(list)
    for grade, name in zip(grades_of(course, entries), names, strict=True):
        if name:
            write_text(course.folder / name, feedback_page(course, grade, typesetter))
        totals.append(rows.grade_row(grade, name))
        if grade.parts:
            parts[grade.entry.assignment].append(rows.parts_row(grade))
        _note(course, grade, published)
        progress(len(totals), len(entries))

    reports = course.folder / "reports"
    for name, report in published.reports.items():
        write_text(reports / f"{name}.html", report.page())
        write_csv(reports / f"{name}.csv", [rows.parts_header(report.assignment), *parts[name]])
    write_csv(course.folder / "files.csv", rows.file_rows(fates))
    write_csv(course.folder / "changes.csv", rows.change_rows(course.book.changes()))
    write_csv(course.folder / "moved.csv", rows.move_rows(published.moves))
    write_csv(course.folder / "grades.csv", [rows.GRADE_HEADER, *totals])
    _remove_old_pages(course.folder, names)
    # Last of all, so that a run that is cut short reports the same moves when it is run again.
    course.book.commit()
    return published


def _note(course: Course, grade: Grade, published: Published) -> None:
    entry, name = grade.entry, grade.entry.assignment
    published.flagged += [(entry, flag) for flag in grade.flags]
    if name in course.assignments:
        if name not in published.reports:
            published.reports[name] = ClassReport(course.assignments[name])
        published.reports[name].add(grade)
    after = {line.label: line.score for line in (*grade.parts, grade.total)}
    earlier = (course.book.published(name, handle) for handle in entry.handles)
    before = next(filter(None, earlier), None)
    if before and before != after and before[TOTAL] is not None:
        labels = [line.label for line in grade.parts if line.score != before.get(line.label)]
        published.moves.append(Move(entry, before[TOTAL], after[TOTAL], labels))
    course.book.publish(name, entry.handles, after)


def _unused_settings(course: Course, entries: Sequence[Entry], fates: Fates) -> Iterator[str]:
    """A mistyped id would otherwise cost a student their extension without a word."""
    for name, rules in course.config.assignments.items():
        own = [entry for entry in entries if entry.assignment == name]
        for who in (*rules.extensions, *rules.days_late) if own else ():
            if not any(setting_for(entry, {who: True}) for entry in own):
                yield f"{SETTINGS} names {who!r} under {name}, and no row of it has that id."
    for name in course.config.set_aside:
        if not any(file.is_called(name) for file in fates):
            yield f"{SETTINGS} sets aside {name!r}, and files.csv has no such file."


def _remove_old_pages(folder: Path, names: Sequence[str]) -> None:
    """A page left under an id that has since been corrected could go to the wrong student."""
    for page in set(folder.glob("feedback/*/*.html")) - {folder / name for name in names}:
        page.unlink()
