"""From a claim as people write it to Python expressions made only of known words.

A claim is any number of *premises* and a conclusion: `in Case 3, D* > 0`, `if A then B`, `A implies B`.
"""

import ast
import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from fractions import Fraction
from typing import NamedTuple

from spider_core import limits
from spider_core.checking.quantities import QUANTITIES, Measure, Quantity
from spider_core.model.errors import FormatError, LimitError, quoted
from spider_core.solver.case import Case

FUNCTIONS = ("min", "max", "abs", "floor", "ceil")
_OPENERS = ("in", "if", "when", "for")
_WORDS = {"and": "and", "or": "or", "not": "not", "true": "True", "false": "False", "mod": "%"}
_WORDS |= {name: name for name in FUNCTIONS}
_SIGNS = {"=": "==", "≤": "<=", "≥": ">=", "≠": "!=", "^": "**", "×": "*", "·": "*", "−": "-", "&&": "and", "||": "or"}
_NAMES = {name.lower(): name for name in QUANTITIES} | {"m_star": "M*", "d_star": "D*", "tokens": "k"}
_TOKEN = re.compile(
    r"""(?P<case>\bcase\s*(?P<test>==?|!=|≠|is\s+not\b|is\b|)\s*["']?(?P<label>\w[\w/]*(?:-[a-z]+)?)["']?)"""
    r"|(?P<then>=>|->|[⇒→]|\bthen\b|\bimplies\b)|(?P<word>[md]\*|[^\W\d]\w*)"
    r"|(?P<number>[0-9]+(?:\.[0-9]+)?)|(?P<sign>\*\*|//|[<>=!]=|&&|\|\||[-+*/%<>=()^,≤≥≠×·−])|(?P<stop>\.\s*$)|\S",
    re.IGNORECASE,
)


class ClaimError(FormatError):
    """`pointer` is the claim, with carets under the fault on a second line."""

    def __init__(self, message: str, claim: str, start: int, end: int) -> None:
        super().__init__(f"At character {start + 1}: {message}")
        self.pointer = f"{claim}\n{' ' * start}{'^' * max(1, end - start)}"


class _Token(NamedTuple):
    """`code` is the Python for it; "then" stands for any way of ending a premise."""

    code: str
    start: int
    end: int


class Variable(NamedTuple):
    """A quantity, or a test such as `case = 3`, with the name that users know it by."""

    name: str
    quantity: Quantity


class Parsed(NamedTuple):
    """The last clause is the conclusion. `variables` go by their Python names in the clauses."""

    clauses: list[ast.expr]
    variables: dict[str, Variable]
    text: str
    tokens: list[_Token]

    def with_words(self, words: Mapping[str, str]) -> str:
        """The claim as it was written, with these words in place of its variables."""
        written, done = "", 0
        for token in self.tokens:
            if token.code in words:
                # 2k would read as 23.
                times = "·" * self.text[: token.start][-1:].isdigit()
                written, done = written + self.text[done : token.start] + times + words[token.code], token.end
        return (written + self.text[done:]).strip(" .")


def parse_claim(text: str) -> Parsed:
    if len(text) > limits.CLAIM_CHARACTERS:
        raise LimitError(f"A claim can have {limits.CLAIM_CHARACTERS} characters, and this has {len(text):,}.")
    text = re.sub(r"\s", " ", text)
    variables: dict[str, Variable] = {}
    tokens = list(_tokens(text, variables))
    clauses = [_expression(text, clause, end) for clause, end in _clauses(text, tokens)]
    return Parsed(clauses, variables, text, tokens)


def _tokens(text: str, variables: dict[str, Variable]) -> Iterator[_Token]:
    previous = None
    for match in _TOKEN.finditer(text):
        word, span = match[0].lower(), match.span()
        if match["word"] and previous and previous["number"] and previous.end() == match.start():
            yield _Token("*", *span)
        previous = match
        if match["case"]:
            name = f"case_{len(variables)}"
            variables[name] = Variable(match[0], Quantity("a test of the case", _case_test(text, match)))
            yield _Token(name, *span)
        elif match["word"] and word in _NAMES:
            name = _NAMES[word].replace("*", "_star")
            variables[name] = Variable(_NAMES[word], QUANTITIES[_NAMES[word]])
            yield _Token(name, *span)
        elif match["word"] and word not in (*_WORDS, *_OPENERS):
            near = [f"{word}*"] if word in ("m", "d") else get_close_matches(word, [*_NAMES, *_WORDS, "implies"], 1)
            advice = f"Did you mean {_NAMES.get(near[0], near[0])}?" if near else f"Use {', '.join(QUANTITIES)}."
            raise ClaimError(f"{quoted(match[0])} is not a quantity. {advice}", text, *span)
        elif match["number"]:
            yield _Token(f"({Fraction(word)})" if "." in word else str(int(word)), *span)
        elif match["then"] or match["word"] or match["sign"]:
            yield _Token("then" if match["then"] else _WORDS.get(word) or _SIGNS.get(word, word), *span)
        elif not match["stop"]:
            raise ClaimError(f"{quoted(match[0])} has no meaning in a claim.", text, *span)


def _case_test(text: str, match: re.Match[str]) -> Measure:
    label = match["label"].lower()
    cases = {case for case in Case if label in (case, str(case.number or 0), re.split("[/-]", case)[0])}
    if not cases:
        raise ClaimError(f"there is no case {quoted(label)}. Use 1, 2, 3 or {', '.join(Case)}.", text, *match.span())
    negated = match["test"] in ("!=", "≠") or match["test"].lower().endswith("not")
    return lambda solution: (solution.case in cases) != negated


def _clauses(text: str, tokens: list[_Token]) -> Iterator[tuple[list[_Token], int]]:
    """Each with the place where it ends."""
    clause: list[_Token] = []
    depth, opened = 0, False
    for token in tokens:
        if token.code in _OPENERS and not clause:
            opened = True
        elif token.code == "then" and not clause and token is not tokens[0]:
            continue
        elif not depth and (token.code == "then" or (token.code == "," and opened)):
            yield clause, token.start
            clause, opened = [], False
        elif token.code in ("then", *_OPENERS) or (token.code == "," and not depth):
            advice = "Write a claim like “if A and B then C”, with brackets only inside A, B and C."
            raise ClaimError(f"{quoted(text[token.start : token.end])} is out of place. {advice}", text, *token[1:])
        else:
            depth += (token.code == "(") - (token.code == ")")
            clause.append(token)
    if opened:
        raise ClaimError("the condition needs a comma or “then”, and a conclusion.", text, len(text), len(text))
    yield clause, len(text)


def _expression(text: str, tokens: list[_Token], end: int) -> ast.expr:
    if not tokens:
        raise ClaimError("a statement such as D* > 0 is missing.", text, end, end)
    code = " ".join(token.code for token in tokens)

    def fault(message: str, column: int) -> ClaimError:
        if column >= len(code):
            return ClaimError("the statement is unfinished.", text, end, end)
        token = tokens[code.count(" ", 0, column + 1)]
        return ClaimError(message.format(quoted(text[token.start : token.end])), text, token.start, token.end)

    try:
        tree = ast.parse(code, mode="eval").body
    except SyntaxError as error:
        column = error.offset - 1 if error.offset else len(code)
        raise fault(
            "{} is not closed." if "never closed" in error.msg else "{} is not expected here.", column
        ) from None
    called = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            name = node.func.id if isinstance(node.func, ast.Name) else ""
            if name not in FUNCTIONS:
                raise fault("{} is not a function; write * to multiply.", node.col_offset)
            if node.keywords or not node.args or (len(node.args) > 1) != (name in ("min", "max")):
                raise fault("{} takes " + ("two or more values." if name[0] == "m" else "one value."), node.col_offset)
            called.add(node.func)
        elif isinstance(node, ast.Name) and node.id in FUNCTIONS and node not in called:
            raise fault("{} needs brackets, as in max(k, 2).", node.col_offset)
        elif isinstance(node, ast.Tuple | ast.Starred):
            raise fault("{} does not start a single value.", node.col_offset)
    if number := _first_number(tree):
        raise fault("from {} on, this is a number. Compare it with something, as in D* > 0.", number.col_offset)
    return tree


def _first_number(tree: ast.expr) -> ast.expr | None:
    """Python would take a number for true or false, and `k = 1 or 2` would always hold."""
    if isinstance(tree, ast.BoolOp):
        return next(filter(None, map(_first_number, tree.values)), None)
    if isinstance(tree, ast.UnaryOp) and isinstance(tree.op, ast.Not):
        return _first_number(tree.operand)
    is_flag = isinstance(tree, ast.Name) and (tree.id == "reachable" or tree.id.startswith("case_"))
    is_truth = isinstance(tree, ast.Constant) and isinstance(tree.value, bool)
    return None if is_flag or is_truth or isinstance(tree, ast.Compare) else tree
