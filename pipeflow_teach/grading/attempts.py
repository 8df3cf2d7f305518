"""Says of each file whether it is someone's work, for which assignment, and who sent it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pipeflow_teach.grading.course import SETTINGS, Course
from pipeflow_teach.grading.reading.origins import Origin, blackboard_logins
from pipeflow_teach.grading.reading.roster import Roster
from pipeflow_teach.grading.records import File, Identity
from pipeflow_teach.grading.safe_text import one_line
from pipeflow_teach.problems.identity import is_placeholder, normalise_id

Fates = dict[File, tuple[str, str]]
"""What became of each file, and why."""

_NBGRADER_FOLDERS = ("source", "release", "autograded", "feedback")
_NOT_RUN = "it has not been run yet, so run `pipeflow grade` on it again"


@dataclass(frozen=True)
class Attempt:
    """A file as someone's work. `typed` is the id in it, and `fault` why it has no marks."""

    file: File
    origin: Origin
    assignment: str
    typed: str
    parts_attempted: int
    fault: str

    @property
    def name(self) -> str:
        return self.file.source.rpartition("/")[2]

    @property
    def recency(self) -> tuple[float, float, int, str]:
        # Of "hw.ipynb" and "hw (2).ipynb" with one time, the second is the later.
        stem = self.file.source.rpartition(".")[0]
        return self.origin.attempt, self.file.modified, self.file.batch, stem


def attempts_in(course: Course, rosters: Sequence[Roster]) -> tuple[list[Attempt], Fates]:
    """The files that are someone's work, and the fates of the rest."""
    marked, every = course.book.marked(), []
    for file in course.book.files():
        unmarked = Identity(file.assignment, file.student), 0, file.reason or _NOT_RUN
        who, count, fault = marked.get(file.content, unmarked)
        name = who.assignment if who.assignment in course.assignments else ""
        every.append(Attempt(file, file.origin, name, one_line(who.student), count, fault))
    newest, attempts, fates = {each.file.source: each for each in every}, [], Fates()
    copies = _nbgrader_copies(every)
    for attempt in every:
        file = attempt.file
        if any(map(file.is_called, course.config.set_aside)):
            fates[file] = "set aside", f"{SETTINGS} says so"
        elif file.source.startswith(copies):
            fates[file] = "set aside", "it is nbgrader's own copy, and not in submitted/"
        elif not file.may_be_work:
            fates[file] = "set aside", file.reason
        elif _was_mended(attempt, newest[file.source]):
            fates[file] = "replaced", "by a later version of the same file"
        else:
            attempts.append(attempt)
    attempts = list(_with_logins(attempts, rosters))
    attempts = list(_without_false_canvas(attempts, rosters))
    return list(_with_assignments(attempts)), fates


def _nbgrader_copies(attempts: Sequence[Attempt]) -> tuple[str, ...]:
    """The folders that nbgrader keeps beside the submissions."""
    sources = (a.file.source for a in attempts if a.origin.system == "nbgrader")
    roots = {source.partition("submitted/")[0] for source in sources}
    return tuple(f"{root}{name}/" for root in roots for name in _NBGRADER_FOLDERS)


def _was_mended(old: Attempt, newest: Attempt) -> bool:
    """Whether a newer file stands in its place. Another student's work is never written over."""
    is_nobodys = is_placeholder(old.typed) and not newest.fault
    return old is not newest and (bool(old.fault) or is_nobodys)


def _with_logins(attempts: Sequence[Attempt], rosters: Sequence[Roster]) -> Iterator[Attempt]:
    """Takes the assignment's title off the front of Blackboard's logins."""
    people = [person for roster in rosters for person in roster.people]
    ids = {each for p in people for each in (*p.ids.values(), p.email.partition("@")[0])}
    ids = set(map(normalise_id, ids | {attempt.typed for attempt in attempts}))

    def listing(attempt: Attempt) -> tuple[str, str]:
        return attempt.file.download, attempt.origin.account.partition("_")[0]

    stems = defaultdict(set)
    for attempt in attempts:
        if attempt.origin.system == "blackboard":
            stems[listing(attempt)].add(attempt.origin.account)
    logins = {key: blackboard_logins(each, ids) for key, each in stems.items()}
    for attempt in attempts:
        if attempt.origin.system == "blackboard":
            login = logins[listing(attempt)][attempt.origin.account]
            attempt = replace(attempt, origin=replace(attempt.origin, account=login))
        yield attempt


def _without_false_canvas(
    attempts: Sequence[Attempt], rosters: Sequence[Roster]
) -> Iterator[Attempt]:
    """me201_2027_17_hw.ipynb only looks like Canvas's, if "user 2027" is several students."""
    real = {p.account for roster in rosters if roster.system == "canvas" for p in roster.people}
    sent, names = defaultdict(list), defaultdict(set)
    for each in attempts:
        if each.origin.system == "canvas":
            download = each.file.download, each.file.batch
            names[download].add(each.origin.name)
            if each.origin.account not in real and not is_placeholder(each.typed):
                sent[each.origin.key, download].append(each)
    false = {
        key for (key, download), files in sent.items() if _are_several(files, len(names[download]))
    }
    for each in attempts:
        yield replace(each, origin=Origin()) if each.origin.key in false else each


def _are_several(files: Sequence[Attempt], names_in_download: int) -> bool:
    """Whether one "user" is several students, and not one who mended an id and sent it again."""
    ids = {normalise_id(each.typed) for each in files}
    own_names = [a.name.partition(f"_{a.origin.attempt:.0f}_")[2] for a in files]
    unnumbered = {re.sub(r"-\d+(?=\.\w+$)", "", name) for name in own_names}
    is_resent = len(unnumbered) == 1 and len(set(own_names)) == len(files)
    is_canvas = is_resent or names_in_download > len(ids) or any(a.origin.late for a in files)
    return len(ids) > 1 and not is_canvas


def _with_assignments(attempts: Sequence[Attempt]) -> Iterator[Attempt]:
    """A damaged file is for the same assignment as its neighbours, and so is a wrong one.

    Last week's notebook, uploaded again by mistake, must not replace last week's marks.
    """
    counts: dict[tuple[int, str], Counter[str]] = defaultdict(Counter)
    for each in attempts:
        if not each.fault:
            for download in each.file.download, "":
                counts[each.file.batch, download][each.assignment] += 1
    for each in attempts:
        nearby = counts[each.file.batch, each.file.download] or counts[each.file.batch, ""]
        usual = max(nearby, key=nearby.__getitem__, default="")
        is_for_one = each.origin.system not in ("", "nbgrader")
        if is_for_one and not each.fault and 2 * nearby[each.assignment] < nearby[usual]:
            fault = f"it is for {each.assignment}, and the rest of its download is for {usual}"
            yield replace(each, assignment=usual, fault=fault)
        else:
            yield replace(each, assignment=each.assignment or usual)
