"""Typesets an expression in the order in which it was written, in symbols or with numbers."""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass

from pipeflow_teach.problems.expression import Functions, Values, evaluator

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "eta": "η", "theta": "θ",
    "kappa": "κ", "lam": "λ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ",
    "tau": "τ", "phi": "φ", "omega": "ω", "Phi": "Φ",
}  # fmt: skip
_LETTERS = {
    **{name: f"\\{name}" for name in GREEK},
    **{f"d{letter}": rf"\Delta {letter}" for letter in "phzHQT"},
    **{"eps": r"\varepsilon", "lam": r"\lambda", "ell": r"\ell"},
}
_SUFFIXES = {"plus": "{}^+", "star": "{}_*", "prime": "{}'", "dot": r"\dot {}", "bar": r"\bar {}"}
_SIGNS = {
    ast.Add: "+", ast.Sub: "-", ast.Lt: "<", ast.LtE: r"\le", ast.Gt: ">", ast.GtE: r"\ge",
    ast.Eq: "=", ast.NotEq: r"\ne",
}  # fmt: skip
_BRACKETS = {
    "sqrt": (r"\sqrt{", "}"),
    "cbrt": (r"\sqrt[3]{", "}"),
    "abs": (r"\left|", r"\right|"),
}
_FUNCTIONS = {
    "log10": r"\log_{10}",
    "colebrook": r"f_\mathrm{Colebrook}",
    **{name: f"\\{name}" for name in ("ln", "exp", "sin", "cos", "tan", "min", "max")},
}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ", "0123456789-+n")
_UNIT_LETTERS = re.compile(r"(\^\{.*?\}|%)|[^^%]+")

# How tightly a piece holds together, which decides where it needs brackets.
_SUM, _MEASURE, _PRODUCT, _POWER, _ATOM = range(5)


def symbol(name: str) -> str:
    r"""The symbol that a name in code stands for.

    >>> print(symbol("tau_w"), symbol("u_max"), symbol("dp_1"), symbol("y_plus"), symbol("Re"))
    \tau_{w} u_{\mathrm{max}} \Delta p_{1} y^+ \mathrm{Re}
    """
    base, *rest = name.split("_")
    text = _letter(base)
    if rest and rest[0] in _SUFFIXES:
        text = _SUFFIXES[rest.pop(0)].format(text)
        text = f"{{{text}}}" if rest else text
    return f"{text}_{{{','.join(map(_letter, rest))}}}" if rest else text


def measure(number: str, unit: str = "") -> str:
    r"""A printed number and unit as LaTeX.

    >>> print(measure("1.5 × 10⁻⁵", "m²/s"))
    1.5\times 10^{-5}\ \text{m}^{2}\text{/s}
    """
    digits = re.sub(r"\s+", r"\\,", re.sub(r"\s*×\s*", "×", number))
    text = _superscripts(digits).replace("×", r"\times ").replace("−", "-")
    if not unit:
        return text
    raised = _superscripts(re.sub(r"\^\(?([-\d.]+)\)?", r"^{\1}", unit))
    letters = _UNIT_LETTERS.sub(lambda run: run[1] or rf"\text{{{run[0]}}}", raised)
    return text + ("" if unit == "°" else r"\ ") + letters.replace("%", r"\%")


@dataclass(frozen=True)
class LatexWriter:
    """Writes each name as `show` gives it, and of an if/else only the branch that applies."""

    show: Callable[[str], str]
    values: Values
    functions: Functions

    def __call__(self, node: ast.expr) -> str:
        return self._piece(node)[0]

    def _piece(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(id="pi"):
                return r"\pi", _ATOM
            case ast.Name(id=name):
                return _with_grip(self.show(name))
            case ast.Constant(value=int() | float() as number):
                mantissa, _, exponent = f"{number:.10g}".partition("e")
                power = rf"\times 10^{{{int(exponent)}}}" if exponent else ""
                return _with_grip(mantissa + power)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                holds = evaluator(test)(self.values, self.functions)
                return self._piece(body if holds else otherwise)
            case ast.UnaryOp(op=sign, operand=operand):
                minus = "-" if isinstance(sign, ast.USub) else ""
                return minus + self._held(operand, _MEASURE), _SUM
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                inside = r",\ ".join(map(self, arguments))
                if name in _BRACKETS:
                    return inside.join(_BRACKETS[name]), _POWER
                title = _FUNCTIONS.get(name, rf"\text{{{name.replace('_', ' ')}}}")
                return rf"{title}\left({inside}\right)", _POWER
            case ast.Compare(left=left, ops=ops, comparators=rest):
                pairs = zip(ops, rest, strict=True)
                return self(left) + "".join(f" {_SIGNS[type(o)]} {self(s)}" for o, s in pairs), _SUM
            case ast.BoolOp(op=joint, values=conditions):
                word = "and" if isinstance(joint, ast.And) else "or"
                return rf"\text{{ {word} }}".join(map(self, conditions)), _SUM
        raise AssertionError(ast.dump(node))

    def _operation(self, node: ast.BinOp) -> tuple[str, int]:
        left, right = node.left, node.right
        if isinstance(node.op, ast.Div):
            return rf"\frac{{{self(left)}}}{{{self(right)}}}", _PRODUCT
        if isinstance(node.op, ast.Pow):
            if isinstance(right, ast.BinOp) and isinstance(right.op, ast.Div):
                exponent = f"{self._held(right.left, _PRODUCT)}/{self._held(right.right, _POWER)}"
            else:
                exponent = self(right)
            return f"{{{self._held(left, _ATOM)}}}^{{{exponent}}}", _POWER
        if isinstance(node.op, ast.Mult):
            first = self(left) if isinstance(left, ast.UnaryOp) else self._held(left, _PRODUCT)
            second = self._held(right, _PRODUCT)
            needs_sign = re.match(r"\{*\d|\\frac", second)
            return first + (r" \times " if needs_sign else r"\,") + second, _PRODUCT
        subtracted = self._piece(right)[0].startswith("-") or isinstance(node.op, ast.Sub)
        last = self._held(right, _MEASURE) if subtracted else self(right)
        return f"{self(left)} {_SIGNS[type(node.op)]} {last}", _SUM

    def _held(self, node: ast.expr, needed: int) -> str:
        text, grip = self._piece(node)
        return text if grip >= needed else rf"\left({text}\right)"


def _with_grip(text: str) -> tuple[str, int]:
    if text.startswith("-"):
        return text, _SUM
    if text[0].isdigit() and re.search(r"\\text|\\times|%", text):
        return text, _MEASURE
    return text, _POWER if re.search(r"[\^/']", text) else _ATOM


def _letter(name: str) -> str:
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", name):
        return f"{{{_letter(numbered[1])}_{{{numbered[2]}}}}}"
    return _LETTERS.get(name, name if len(name) < 2 or name.isdigit() else rf"\mathrm{{{name}}}")


def _superscripts(text: str) -> str:
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ]+", lambda run: f"^{{{run[0].translate(_SUPERSCRIPTS)}}}", text)
