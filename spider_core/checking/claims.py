"""Whether a claim holds of an instance, in exact arithmetic and without `eval`.

A value may be *undefined* (None): the length of an unreachable instance, a division by zero, the legs of a tree that
is no spider. So is whatever is worked out from it, except that one false part makes an `and` false and one true part
makes an `or` true, wherever it stands. That is Kleene's three-valued logic.
"""

import ast
import math
import operator
from collections.abc import Callable, Iterable
from enum import Enum, auto
from fractions import Fraction
from itertools import pairwise
from typing import Any

from simpleeval import SimpleEval

from spider_core.checking.claim_syntax import FUNCTIONS, parse_claim
from spider_core.model.errors import LimitError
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


def _lifted(function: Callable[..., Any]) -> Callable[..., Any]:
    def apply(*values: Any) -> Any:
        try:
            return None if None in values else function(*values)
        except ZeroDivisionError:
            return None

    return apply


class Claim:
    """Raises a `SpiderError` that points at what it cannot read."""

    def __init__(self, text: str) -> None:
        (*self._premises, self._conclusion), self._measures = parse_claim(text)
        self._values: dict[str, int | None] = {}
        self._evaluator = SimpleEval(
            operators={sign: _lifted(function) for sign, function in _OPERATORS.items()},
            functions=dict(zip(FUNCTIONS, map(_lifted, _FUNCTIONS), strict=True)),
            names=lambda node: self._values[node.id],
        )
        self._evaluator.nodes[ast.BoolOp] = lambda node: self._joined(node.values, isinstance(node.op, ast.Or))
        self._evaluator.nodes[ast.Compare] = self._compared
        # Few instances differ in the quantities that one claim names.
        self._known: dict[tuple[int | None, ...], Outcome] = {}

    def judge(self, solution: Solution) -> Outcome:
        values = tuple([measure(solution) for measure in self._measures.values()])
        if values not in self._known:
            self._values = dict(zip(self._measures, values, strict=True))
            self._known[values] = self._outcome()
        return self._known[values]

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
