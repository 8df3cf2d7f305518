"""A student's page: each question as they saw it, their answer, the diagnosis and the working."""

from collections import Counter
from collections.abc import Sequence

from pipeflow_teach.grading.course import Course
from pipeflow_teach.grading.entries import Entry
from pipeflow_teach.grading.flags import Concern
from pipeflow_teach.grading.grades import Grade
from pipeflow_teach.grading.reports.pages import render
from pipeflow_teach.grading.reports.typesetting import Typesetter
from pipeflow_teach.grading.safe_text import file_stem

# The other flags are suspicions, or name other students, and are for the instructor alone.
_TOLD_TO_STUDENTS = {
    Concern.UNREADABLE: "Your file could not be marked",
    Concern.PLACEHOLDER: "Your id was still the placeholder. Put in your own next time",
    Concern.NOT_REPRODUCED: "Your notebook was run afresh from the top, and some answers were "
    "not those saved in it. Use Restart Kernel and Run All Cells before you hand in",
}


def feedback_page(course: Course, grade: Grade, typesetter: Typesetter) -> str:
    assignment = course.assignments.get(grade.entry.assignment)
    questions = typesetter.questions(grade.marking.numbers) if grade.marking else []
    return render(
        "feedback.html",
        grade=grade,
        title=assignment.title if assignment else "Your submission",
        questions=[(q, [p for p in grade.parts if p.label in q.prompts]) for q in questions],
        notices=[
            (_TOLD_TO_STUDENTS[flag.concern], flag.detail)
            for flag in grade.flags
            if flag.concern in _TOLD_TO_STUDENTS
        ],
    )


def page_names(entries: Sequence[Entry]) -> list[str]:
    """Where each entry's page goes within the course: nowhere, for someone who sent nothing."""
    stems = [
        (entry.assignment or "unknown", file_stem(entry.student or entry.origin.uploader).lower())
        for entry in entries
    ]
    uses = Counter(stem for stem, entry in zip(stems, entries, strict=True) if entry.chosen)
    names = []
    for (folder, stem), entry in zip(stems, entries, strict=True):
        if uses[folder, stem] > 1:
            sender = [file_stem(entry.origin.uploader)] if entry.origin.system else []
            stem = "+".join([stem, *sender, entry.handles[0]])
        names.append(f"feedback/{folder}/{stem}.html" if entry.chosen else "")
    return names
