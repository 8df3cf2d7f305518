"""Turns filled marking sheets into manual changes. One bad row stops them all."""

from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path

from pipeflow_teach.errors import InputError
from pipeflow_teach.grading.course import Course
from pipeflow_teach.grading.entries import Entry, sort_entries
from pipeflow_teach.grading.reading.marking_sheet import FilledRow, read_marking_sheet
from pipeflow_teach.grading.reading.tables import number
from pipeflow_teach.grading.records import TOTAL, Change
from pipeflow_teach.grading.safe_text import counted, marks, one_line, printable
from pipeflow_teach.problems import Assignment

UNDO = "auto"
_FAULTS_SHOWN = 10

_Value = tuple[float | None, str]


def changes_in(course: Course, paths: Sequence[Path]) -> tuple[list[Change], list[str]]:
    """What these sheets would change, and notes on the rows that were passed over."""
    entries = {(e.assignment, h): e for e in sort_entries(course)[0] for h in e.handles}
    history: dict[tuple[int, str, str], list[tuple[int, _Value]]] = {}
    for age, old in enumerate(course.book.changes()):
        if entry := entries.get((old.assignment, old.handle)):
            key = id(entry), old.label, old.answer
            history.setdefault(key, []).append((age, (old.score, old.comment)))
    changes: dict[tuple[int, str, str], Change] = {}
    notes, faults = [], []
    now = datetime.now(UTC).isoformat(timespec="seconds")
    for path in paths:
        for row in read_marking_sheet(path):
            ref = row.ref
            try:
                entry = _entry_of(row, entries)
                key = id(entry), ref.label, ref.seen
                past = history.get(key, [])
                value = _value(row, course.assignment(ref.assignment), past)
                if value == _latest(past):
                    continue
                if _is_outdated(row, value, past):
                    notes.append(f"{row.place} was passed over: its mark has since been changed.")
                    continue
                place = ref.assignment, ref.handle, entry.student, ref.label, ref.seen
                change = Change(*place, *value, now, printable(path.name))
                if (first := changes.setdefault(key, change)).score != change.score:
                    raise InputError(f"{first.sheet} gives this answer {marks(first.score)}")
            except InputError as error:
                faults.append(f"{row.place}: {error}".rstrip(".") + ".")
    if faults:
        opening = f"Nothing was entered, because of {counted(len(faults), 'row')}:"
        raise InputError("\n".join([opening, *faults[:_FAULTS_SHOWN]]))
    if not changes and not notes:
        notes.append("Only the mark and comment columns are read. Was the sheet saved?")
    return list(changes.values()), notes


def _entry_of(row: FilledRow, entries: Mapping[tuple[str, str], Entry]) -> Entry:
    if (entry := entries.get((row.ref.assignment, row.ref.handle))) is None:
        raise InputError("this course has no such work. Is the sheet from another course?")
    return entry


def _latest(past: Sequence[tuple[int, _Value]]) -> _Value:
    return past[-1][1] if past else (None, "")


def _value(row: FilledRow, assignment: Assignment, past: Sequence[tuple[int, _Value]]) -> _Value:
    """The score and comment that a row asks for. A blank cell leaves what is there."""
    score, comment = _latest(past)
    _, shown_comment = _latest([each for each in past if each[0] < row.ref.age])
    if row.mark.lower() == UNDO:
        score, comment = None, ""
    elif row.mark:
        score = _score(row, assignment)
    is_kept = _same_words(row.comment, comment) or _same_words(row.comment, shown_comment)
    return score, printable(row.comment) if row.comment and not is_kept else comment


def _is_outdated(row: FilledRow, value: _Value, past: Sequence[tuple[int, _Value]]) -> bool:
    """Whether the row only repeats the mark that it was made with, which has since changed."""
    shown, _ = _latest([each for each in past if each[0] < row.ref.age])
    return row.mark.lower() != UNDO and shown == value[0] != _latest(past)[0]


def _same_words(text: str, other: str) -> bool:
    return text.split() == other.split()


def _score(row: FilledRow, assignment: Assignment) -> float:
    most = {label: part.marks for label, part in assignment.parts.items()}
    most[TOTAL] = assignment.max_score
    if row.ref.label not in most:
        raise InputError(f"{assignment.name} has no part {row.ref.label}")
    if (score := number(row.mark)) is None or round(score, 2) > round(most[row.ref.label], 2):
        raise InputError(
            f"the mark for {row.ref.label} needs a number from 0 to {marks(most[row.ref.label])}, "
            f"or {UNDO!r}, but is {one_line(row.mark, 40)!r}"
        )
    return round(score, 2)
