"""JSON, or Python as it is typed and printed, to plain lists and dictionaries. Nothing is run."""

import ast
import json
import re
import warnings
from typing import Any

from spider_core.formats.graphs.reader_helpers import require_short
from spider_core.formats.instance.json_form import load
from spider_core.formats.typed_text import at_line
from spider_core.model.errors import FormatError, SpiderError, quoted

_KILOBYTES = 500
_JSON_WORDS = {"true": True, "false": False, "null": None}
_SPACED_NUMBERS = re.compile(r"[\s\d.\[\]]*")
_WRAPPER = re.compile(r"\w*(?:View|Graph)|array|matrix|list|dict|tuple|(?:frozen)?set|u?int\d*|float\d*|str_?")


def load_literal(text: str) -> tuple[str, Any]:
    """The language's name, and the value."""
    try:
        return "JSON", load(text)
    except FormatError as error:
        json_fault = error if re.match(r'[\s\[]*\{\s*"', text) else None
    try:
        expression = _expression(text)
    except SpiderError as error:
        raise json_fault or error from None
    return "Python", _value(expression)


def _expression(text: str) -> ast.expr:
    require_short(text, _KILOBYTES, "A Python list or dictionary")
    if _SPACED_NUMBERS.fullmatch(text):  # numpy prints no commas.
        text = re.sub(r"(?<=[\d.\]])(?=\s)(?=\s*+[\d\[])", ",", text)
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    body = f"({body}\n)" if body[:1] in "([{" else body  # Pairs may run over lines with no list round them.
    try:
        with warnings.catch_warnings(action="ignore"):
            statements = ast.parse("\n" * skipped + body).body
    except SyntaxError as error:
        line = min(error.lineno or 1, text.count("\n") + 1)
        raise at_line(line, "this is not a valid list or dictionary; check its brackets and commas.") from None
    except (ValueError, RecursionError, MemoryError):
        raise FormatError("This list or dictionary is nested too deeply to be a graph.") from None
    if len(statements) != 1 or not isinstance(statements[0], ast.Expr | ast.Assign):
        line = statements[-1].lineno if statements else 1
        raise at_line(line, "expected one list or dictionary, and then only I and J.")
    return statements[0].value


def _value(node: ast.expr | None) -> Any:
    """As `ast.literal_eval`, but sets keep their order, a bare word is a name, and `array(x)` or `EdgeView(x)` is x."""
    match node:
        case ast.Constant(value=str() | int() | float() | None as value) if (
            not isinstance(value, int) or value < 10**40
        ):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float() as number)) if number < 10**40:
            return -number
        case ast.Name(id=word):
            return _JSON_WORDS.get(word, word)
        case ast.Tuple(elts=items):
            return tuple(map(_value, items))
        case ast.List(elts=items) | ast.Set(elts=items):
            return list(map(_value, items))
        case ast.Dict(keys=keys, values=values):
            found = {name_of(_value(key)): _value(value) for key, value in zip(keys, values, strict=True)}
            if len(found) < len(keys):
                raise at_line(node.lineno, "this dictionary gives one key twice.")
            return found
        case ast.Call(func=ast.Name(id="set"), args=[]):
            return []
        case ast.Call(func=ast.Name(id=word) | ast.Attribute(attr=word), args=[only]) if _WRAPPER.fullmatch(word):
            return _value(only)
    raise at_line(getattr(node, "lineno", 1), "this is a calculation, and only plain lists and dictionaries are read.")


def name_of(value: Any) -> str:
    """A vertex's name. A tuple is a name too, as in networkx's grids; JSON writes it as a list."""
    if isinstance(value, list | tuple) and all(isinstance(item, str | int | float) for item in value):
        return str(tuple(value))
    if not isinstance(value, str | int | float) or value == "":
        raise FormatError(f"Expected the name of a vertex, but found {quoted(json.dumps(value)[:50])}.")
    return str(value)
