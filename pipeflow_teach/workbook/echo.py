"""Takes an answer down, and says how it was read. It checks the form alone, and knows no key."""

import warnings
from collections.abc import Sequence
from contextlib import suppress
from numbers import Real

from pipeflow_teach.problems import reading
from pipeflow_teach.problems.answers import Answer, calls_of, to_answer
from pipeflow_teach.problems.judging.relations import read_result
from pipeflow_teach.problems.latex import LatexWriter, symbol
from pipeflow_teach.problems.marks import Outcome
from pipeflow_teach.problems.question import Ask
from pipeflow_teach.problems.reading import Unusable
from pipeflow_teach.problems.scales import printed
from pipeflow_teach.units import Quantity
from pipeflow_teach.workbook.showing import literal


def one_value(ask: Ask, value: object, more: Sequence[object]) -> object:
    """What was meant by the arguments after a label, such as `0.6, "m/s"` or `"A", "C"`."""
    match value, more:
        case _, []:
            return value
        case Real() as number, [str(unit)] if ask.kind == "number":
            return f"{number} {unit}"
        case Quantity(), [str()] if ask.kind == "number":
            return value
    return [value, *more]


def take_down(ask: Ask, value: object, seed: int) -> Answer:
    """The plain data to record for a value. A choice is kept by letter, as its text may change."""
    if ask.kind == "function" and callable(value):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return calls_of(value, ask.trials(seed))
    answer = to_answer(value)
    if ask.options:
        with suppress(Unusable):
            return to_answer(reading.letters(reading.read_options(answer, ask)))
    return answer


def echo(ask: Ask, answer: Answer, seed: int) -> tuple[bool, str]:
    """Whether the answer is in a form that can be marked, and Markdown that says how it reads."""
    try:
        return True, _as_read(ask, answer, seed)
    except Unusable as refusal:
        if refusal.outcome is Outcome.NOT_ATTEMPTED:
            return False, "not answered yet."
        shown = reading.describe(answer, ask.unit)[:200]
        return False, "⚠ " + literal(f"{shown}. {refusal}".removeprefix(". "))


def _as_read(ask: Ask, answer: Answer, seed: int) -> str:
    if ask.kind == "number":
        values = reading.read_number(answer, ask.unit)
        text = _either([printed(value.number, ask.unit, 5) for value in values], "with no comma")
        in_asked_unit = values[0].bare and ask.unit and not values[1:]
        return text + (f" (A bare number is read in {ask.unit}.)" if in_asked_unit else "")
    if ask.options:
        places = sorted(reading.read_options(answer, ask))
        return " ".join(f"({chr(65 + at)}) {ask.options[at].removesuffix('.')}." for at in places)
    if ask.kind == "formula":
        typeset = LatexWriter(symbol, {}, {})
        readings = [f"${typeset(each.tree)}$" for each in reading.read_expressions(answer, ask)]
        return _either(readings, "with brackets")
    if ask.kind == "function":
        for trial, result in zip(ask.trials(seed), reading.read_results(answer), strict=True):
            read_result(result, trial, ask.unit)
        return "your function, which ran. It is marked on inputs that you have not seen."
    words = len(reading.read_text(answer).split())
    return f"{words} word{'' if words == 1 else 's'}, for your instructor to mark."


def _either(readings: Sequence[str], remedy: str) -> str:
    if len(readings) == 1:
        return readings[0] + "."
    return f"⚠ this could be {' or '.join(readings)}. Write it again {remedy}."
