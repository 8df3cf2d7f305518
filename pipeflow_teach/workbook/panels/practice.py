"""The practice widget: a problem, a field for each part, and buttons for help."""

from typing import Any

import ipywidgets as widgets

from pipeflow_teach.problems.frozen import draws_of
from pipeflow_teach.problems.question import Ask
from pipeflow_teach.workbook import history
from pipeflow_teach.workbook.panels.pieces import Field, button, frame, html, row
from pipeflow_teach.workbook.progress import progress_markdown
from pipeflow_teach.workbook.tutor import Tutor, tone_of


class PracticePanel:
    def __init__(self, tutor: Tutor) -> None:
        self._tutor = tutor
        self._problem, self._progress = widgets.VBox(), widgets.HTML()
        self._new_numbers = button("New numbers", self._renumber)
        onward = row(
            self._new_numbers,
            button("Next problem", self._move_on),
            button("My progress", self._toggle_progress),
        )
        onward.layout.margin = "8px 0 0 0"
        self.box = frame(self._problem, onward, self._progress)
        self.pose()

    def pose(self) -> None:
        """Show the tutor's present variant, with empty fields."""
        question = self._tutor.variant.question
        parts = [widget for ask in question.parts for widget in self._part(ask)]
        self._problem.children = [widgets.HTML(html(question.opening)), *parts]
        self._new_numbers.disabled = len(draws_of(self._tutor.variant.problem)) == 1
        self._progress.value = ""

    def _part(self, ask: Ask) -> list[Any]:
        tutor, verdict, aid = self._tutor, widgets.HTML(), widgets.HTML()

        def check() -> None:
            reply = tutor.check(ask.label, field.value)
            verdict.value = html(reply, tone_of(tutor.marks[ask.label]))

        def changed() -> None:
            # Enter checks what was typed. Options wait for the button, as several may be wanted.
            verdict.value = ""
            if field.value and ask.kind in ("number", "formula"):
                check()

        def show_aid(markdown: str) -> None:
            aid.value = html(markdown, "help")

        if ask.kind == "function":
            inputs = [widgets.HTML(html(self._how_to_try_a_function(ask)))]
        else:
            field = Field(ask, changed, every_key=False)
            inputs = [field.widget, button("Check", check, main=True)]
        controls = row(
            *inputs,
            button("Hint", lambda: show_aid(tutor.hint(ask.label))),
            button("Solution", lambda: show_aid(tutor.solution(ask.label))),
        )
        return [widgets.HTML(html(ask.markdown())), controls, verdict, aid]

    def _how_to_try_a_function(self, ask: Ask) -> str:
        again = f'pf.practice("{self._tutor.variant.problem.id}", seed={self._tutor.index})'
        call = f'{again}.answer("{ask.label or "a"}", my_function)'
        return f"Define it in a new cell, then run `{call}`."

    def _renumber(self) -> None:
        self._tutor.new_numbers()
        self.pose()

    def _move_on(self) -> None:
        self._tutor.next_problem()
        self.pose()

    def _toggle_progress(self) -> None:
        shown = "" if self._progress.value else progress_markdown(history.entries())
        self._progress.value = html(shown, "help")
