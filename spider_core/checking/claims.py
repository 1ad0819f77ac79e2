"""Whether a claim holds of an instance, in exact arithmetic and without `eval`."""

import ast
import math
import operator
from enum import Enum, auto
from fractions import Fraction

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


class _UndefinedError(Exception):
    """The claim needs the length or D* of an unreachable instance."""


def _power(base: Fraction | int, exponent: Fraction | int) -> Fraction:
    if exponent.denominator != 1:
        raise LimitError("Powers in a claim must be whole numbers; square both sides instead.")
    if max(base.numerator.bit_length(), base.denominator.bit_length()) * abs(int(exponent)) > _POWER_BITS:
        raise LimitError(f"A power in this claim is too large: keep it under about 2^{_POWER_BITS // 2}.")
    return Fraction(base) ** int(exponent)


_OPERATORS = {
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


class Claim:
    """Raises a `SpiderError` that points at what it cannot read."""

    def __init__(self, text: str) -> None:
        self._clauses, self._measures = parse_claim(text)
        functions = dict(zip(FUNCTIONS, (min, max, abs, math.floor, math.ceil), strict=True))
        self._evaluator = SimpleEval(operators=_OPERATORS, functions=functions, names=self._value)
        self._values: dict[str, int | None] = {}
        # Few instances differ in the quantities that one claim names.
        self._known: dict[tuple[int | None, ...], Outcome] = {}

    def judge(self, solution: Solution) -> Outcome:
        values = tuple([measure(solution) for measure in self._measures.values()])
        if values not in self._known:
            self._values = dict(zip(self._measures, values, strict=True))
            self._known[values] = self._evaluate()
        return self._known[values]

    def _value(self, node: ast.Name) -> int:
        if (value := self._values[node.id]) is None:
            raise _UndefinedError
        return value

    def _evaluate(self) -> Outcome:
        def is_true(clause: ast.expr) -> bool:
            return bool(self._evaluator.eval("", previously_parsed=clause))

        try:
            if not all(map(is_true, self._clauses[:-1])):
                return Outcome.PREMISE_FALSE
            return Outcome.HOLDS if is_true(self._clauses[-1]) else Outcome.FAILS
        except (_UndefinedError, ZeroDivisionError):
            return Outcome.UNDEFINED
