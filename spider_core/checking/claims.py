"""Whether a claim holds of an instance, in exact arithmetic and without `eval`.

A value may be *undefined* (None): the length of an unreachable instance, a division by zero, the legs of a tree that
is no spider. So is whatever is worked out from it, except that one false part makes an `and` false and one true part
makes an `or` true, wherever it stands. That is Kleene's three-valued logic.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from fractions import Fraction
from itertools import pairwise
from typing import Any

from simpleeval import SimpleEval

from spider_core.checking.claim_syntax import FUNCTIONS, parse_claim
from spider_core.model.errors import LimitError
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution

_POWER_BITS = 1024


class Outcome(Enum):
    HOLDS = auto()
    FAILS = auto()
    PREMISE_FALSE = auto()
    UNDEFINED = auto()


def _power(base: Fraction | int, exponent: Fraction | int) -> Fraction:
    if exponent.denominator != 1:
        raise LimitError("Powers in a claim must be whole numbers; square both sides instead.")
    if max(base.numerator.bit_length(), base.denominator.bit_length()) * abs(int(exponent)) > _POWER_BITS:
        raise LimitError(f"A power in this claim is too large: keep it under about 2^{_POWER_BITS // 2}.")
    return Fraction(base) ** int(exponent)


_FUNCTIONS: tuple[Callable[..., Any], ...] = (min, max, abs, math.floor, math.ceil)
_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: Fraction,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: _power,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


_COMPARISONS = {ast.Eq: "=", ast.NotEq: "≠", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}


def _written(value: object) -> str:
    return "undefined" if value is None else str(value).lower()


def _allowing_undefined(function: Callable[..., Any]) -> Callable[..., Any]:
    def apply(*values: Any) -> Any:
        try:
            return None if None in values else function(*values)
        except ZeroDivisionError:
            return None

    return apply


class Claim:
    """Raises a `SpiderError` that points at what it cannot read."""

    def __init__(self, text: str) -> None:
        self._parsed = parse_claim(text)
        *self._premises, self._conclusion = self._parsed.clauses
        self._measures = {code: variable.quantity.measure for code, variable in self._parsed.variables.items()}
        self._values: dict[str, int | None] = {}
        self._evaluator = SimpleEval(
            operators={sign: _allowing_undefined(function) for sign, function in _OPERATORS.items()},
            functions=dict(zip(FUNCTIONS, map(_allowing_undefined, _FUNCTIONS), strict=True)),
            names=lambda node: self._values[node.id],
        )
        self._evaluator.nodes[ast.BoolOp] = lambda node: self._joined(node.values, isinstance(node.op, ast.Or))
        self._evaluator.nodes[ast.Compare] = self._compared
        # Few instances differ in the quantities that one claim names.
        self._known: dict[tuple[int | None, ...], tuple[Outcome, str]] = {}

    def judge(self, solution: Solution) -> Outcome:
        return self.judge_with_cause(solution)[0]

    def judge_with_cause(self, solution: Solution) -> tuple[Outcome, str]:
        """With UNDEFINED come words for what was undefined, and why."""
        values = tuple([measure(solution) for measure in self._measures.values()])
        if values not in self._known:
            self._values = dict(zip(self._measures, values, strict=True))
            outcome = self._outcome()
            self._known[values] = outcome, self._what_is_undefined() if outcome is Outcome.UNDEFINED else ""
        return self._known[values]

    def refutation(self, solution: Solution) -> str:
        """The claim with the values of an instance on which it fails."""
        self._values = {code: measure(solution) for code, measure in self._measures.items()}
        words, numbers = {}, []
        for code, (name, _) in self._parsed.variables.items():
            value = self._values[code]
            if isinstance(value, bool):
                words[code] = f"{name} [{_written(value)}]"
            else:
                words[code] = _written(value)
                numbers.append(f"{name} {'undefined' if value is None else f'= {value}'}")
        opening = f"With {listed(numbers, len(numbers))}, the" if numbers else "The"
        return f"{opening} claim reads “{self._parsed.with_words(words)}”, {self._why_false()}."

    def _why_false(self) -> str:
        """Does the arithmetic for the reader, where the conclusion is one comparison."""
        match self._conclusion:
            case ast.Compare(left, [sign], [right]) if not {type(left), type(right)} <= {ast.Name, ast.Constant}:
                first, second = (_written(self._value(side)) for side in (left, right))
                return f"and {first} {_COMPARISONS[type(sign)]} {second} is false"
        return "which is false"

    def _what_is_undefined(self) -> str:
        premises = [premise for premise in self._premises if self._value(premise) is None]
        causes = dict(cause for clause in premises or [self._conclusion] for cause in self._undefined_in(clause))
        reasons = "; ".join(dict.fromkeys(causes.values()))
        return f"{listed(causes)} {'is' if len(causes) == 1 else 'are'} undefined ({reasons})"

    def _undefined_in(self, node: ast.expr) -> Iterator[tuple[str, str]]:
        """The innermost parts that make an undefined expression so, each with the reason."""
        variables = self._parsed.variables
        parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
        undefined = [part for part in parts if isinstance(part, ast.expr) and self._value(part) is None]
        for part in undefined:
            yield from self._undefined_in(part)
        if not undefined:
            code = ast.unparse(node).replace("**", "^")
            name = re.sub(r"\w+", lambda word: variables[word[0]].name if word[0] in variables else word[0], code)
            yield name, variables[code].quantity.undefined_if if code in variables else "it divides by zero"

    def _outcome(self) -> Outcome:
        applies = self._joined(self._premises, decisive=False)
        if applies is False:
            return Outcome.PREMISE_FALSE
        holds = applies and self._value(self._conclusion)
        return Outcome.UNDEFINED if holds is None else Outcome.HOLDS if holds else Outcome.FAILS

    def _value(self, node: ast.expr) -> Any:
        return self._evaluator.eval("", previously_parsed=node)

    def _compared(self, node: ast.Compare) -> Any:
        """`a < b < c` is `a < b and b < c`."""
        sides = list(pairwise([node.left, *node.comparators]))
        if len(sides) == 1:
            return self._evaluator.operators[type(node.ops[0])](*map(self._value, sides[0]))
        links = (ast.Compare(left, [sign], [right]) for sign, (left, right) in zip(node.ops, sides, strict=True))
        return self._joined(links, decisive=False)

    def _joined(self, parts: Iterable[ast.expr], decisive: bool) -> bool | None:
        """An `and` if false is decisive, an `or` if true is. A refused power matters only if no part decides."""
        undefined, refusal = False, None
        for part in parts:
            try:
                value = self._value(part)
            except LimitError as error:
                refusal = error
                continue
            if value is None:
                undefined = True
            elif bool(value) is decisive:
                return decisive
        if refusal:
            raise refusal
        return None if undefined else not decisive
