"""One variant of a problem: its numbers, its keys, its options and its worked solution."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from pipeflow_teach.errors import InputError
from pipeflow_teach.problems import latex
from pipeflow_teach.problems.expression import Values
from pipeflow_teach.problems.mistakes import Slip
from pipeflow_teach.problems.parts import Choice, Formula, Option, Part, Step, Written
from pipeflow_teach.problems.problem import Problem, tidy
from pipeflow_teach.problems.question import Question, fill, marks_text
from pipeflow_teach.problems.scales import printed, scale, working_values
from pipeflow_teach.units import format_number

# Longer than this, a line of working is broken at its equals signs, to fit a page.
_LONGEST_LINE = 230


@dataclass(frozen=True)
class Draw:
    """What is frozen of a variant: the givens as printed, and the order of the options."""

    printed_values: Mapping[str, float]
    order: tuple[int, ...] = ()


@dataclass(frozen=True)
class Variant:
    """A problem with one draw of its numbers, standing as question `number` of some paper."""

    problem: Problem
    draw: Draw
    number: int = 1

    @cached_property
    def givens(self) -> dict[str, float]:
        return working_values(self.draw.printed_values, self.problem.wording.units)

    @cached_property
    def values(self) -> dict[str, float]:
        """The givens and every step, in SI."""
        return self.problem.work(self.givens)

    @cached_property
    def options(self) -> tuple[Option, ...]:
        choice = self.problem.choice
        return tuple(choice.options[index] for index in self.draw.order) if choice else ()

    @cached_property
    def question(self) -> Question:
        options = tuple(map(self.option_text, self.options))
        return Question(self.problem.wording, self.number, self.draw.printed_values, options)

    @cached_property
    def parts(self) -> dict[str, Part]:
        """The parts by label."""
        return dict(zip(self.problem.wording.labels(self.number), self.problem.parts, strict=True))

    def right_options(self, values: Values) -> frozenset[int]:
        """Where the options that are right for these values stand among those shown."""
        holds = [option.condition.holds(values, self.problem.callables) for option in self.options]
        return frozenset(place for place, held in enumerate(holds) if held)

    def option_values(self, option: Option) -> Values:
        slip = option.mistake
        return self.problem.work(self.givens, slip) if isinstance(slip, Slip) else self.values

    def option_text(self, option: Option) -> str:
        return self._filled(option.text, self.option_values(option), figures=3)

    def hints(self, label: str) -> list[str]:
        """The hints for a part, as Markdown, the gentlest first."""
        return [self._filled(hint, self.values) for hint in self.parts[label].hints]

    def solution(self, label: str) -> str:
        """The worked solution of a part, as Markdown, with this variant's numbers put in."""
        part, blocks = self.parts[label], []
        for line in part.working:
            if isinstance(line, Step):
                blocks += [self._filled(line.why, self.values), self._equation(line)]
            else:
                blocks.append(self._filled(line, self.values))
        if isinstance(part, Choice):
            places = sorted(self.right_options(self.values))
            rights = [f"**({chr(65 + place)})** {self.question.options[place]}" for place in places]
            blocks.append("Answer: " + " ".join(rights))
        elif isinstance(part, Formula):
            formula = self._writer(numbers=False)(part.key_step.formula.tree)
            blocks.append(f"$$\n{latex.symbol(part.key_step.name)} = {formula}\n$$")
        elif isinstance(part, Written):
            points = [f"- {point} ({marks_text(marks)})" for point, marks in part.rubric.items()]
            blocks += ["Marks are for:", "\n".join(points)]
        return "\n\n".join(block for block in blocks if block)

    @cached_property
    def _units(self) -> dict[str, str]:
        return {**self.problem.wording.units, **{s.name: s.unit for s in self.problem.steps}}

    def _filled(self, template: str, values: Values, figures: int = 4) -> str:
        def text_of(name: str) -> str:
            if name not in self._units:
                raise InputError(f"{{{name}}} is neither a given nor a step of {self.problem.id}.")
            unit = self._units[name]
            value = values[name] / scale(unit, self.givens).factor
            return printed(value, unit) if name in self.givens else printed(value, unit, figures)

        return fill(tidy(template), text_of)

    def _in_si(self, name: str) -> str:
        value = self.values[name]
        is_exact_given = name in self.givens and math.isclose(value, float(f"{value:.6g}"))
        number = format_number(value, 6 if is_exact_given else 4)
        return latex.measure(number, scale(self._units[name], self.givens).working_unit)

    def _writer(self, numbers: bool) -> latex.LatexWriter:
        show = self._in_si if numbers else latex.symbol
        return latex.LatexWriter(show, self.values, self.problem.callables)

    def _equation(self, step: Step) -> str:
        shown = scale(step.unit, self.givens)
        sides = [self._writer(numbers)(step.formula.tree) for numbers in (False, True)]
        sides.append(self._in_si(step.name))
        if shown.working_unit != shown.text:
            number = format_number(self.values[step.name] / shown.factor, 4)
            sides.append(latex.measure(number, shown.text))
        name, sides = latex.symbol(step.name), list(dict.fromkeys(sides))
        if sum(map(len, sides)) <= _LONGEST_LINE:
            return f"$$\n{' = '.join([name, *sides])}\n$$"
        rows = [sides[0], sides[1], " = ".join(sides[2:])]
        body = r" \\[1ex] & = ".join(rf"\displaystyle {row}" for row in rows if row)
        return f"$$\n\\begin{{array}}{{rl}} {name} & = {body} \\end{{array}}\n$$"
