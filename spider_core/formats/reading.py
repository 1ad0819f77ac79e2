"""The one way in for instances, from an upload, a paste, the command line or Python."""

from collections.abc import Sequence
from typing import Any

from spider_core.formats.json_form import json_body, read_json
from spider_core.formats.text import EXAMPLE, is_text_form, read_text
from spider_core.formats.words import Part, decode, located, relocated, word_lines
from spider_core.model.errors import FormatError, IncompleteError, SpiderError
from spider_core.model.instance import Instance
from spider_core.model.draft import Draft
from spider_core.model.tree import Tree


def read_instance(*contents: bytes | str) -> Instance:
    """The instance in a file's contents, or in two: a graph, and its I and J. The format is told from the contents.

    Raises a `SpiderError` with the line and the cause.

    >>> read_instance("J = {A1, C1}; legs: 2,1,1; I = {a1, b1}")
    Instance(legs=[2, 1, 1], start=['a1', 'b1'], target=['a1', 'c1'])
    """
    return _read_files([("", content) for content in contents])


class Reading:
    def __init__(self, instance: Instance) -> None:
        self.draft, self.has_tokens, self.account = Draft.of(instance), True, ["Read."]
        self._instance = instance

    def instance(self) -> Instance:
        return self._instance


def read_files(
    files: Sequence[tuple[str, bytes | str]], spare_tokens: bytes | str | None = None, *, graph: Tree | None = None
) -> Reading:
    return Reading(_read_files(files, spare_tokens))


def _read_files(files: Sequence[tuple[str, bytes | str]], spare_tokens: bytes | str | None = None) -> Instance:
    """As `read_instance`, from (name, contents). `spare_tokens` is a CoRe answer, whose I and J serve a bare graph."""
    graph = None
    parts: dict[str, Part] = {}
    origin: dict[str | None, str] = {}
    for name, content in files:
        try:
            found = _read_one(decode(content))
            if isinstance(found, Instance):
                if len(files) > 1:
                    raise FormatError("This is a whole instance, so it must be opened on its own.")
                return found
            if found[0] is not None and graph is not None:
                raise FormatError("This is a second graph. Give one graph, and one file with I and J.")
            if repeated := sorted(parts.keys() & found[1].keys()):
                raise FormatError(f"{repeated[0]} is given in both files.")
        except SpiderError as error:
            raise _in_file(error, name) from None
        graph = graph if found[0] is None else found[0]
        parts |= found[1]
        origin |= dict.fromkeys(found[1], name)
    try:
        return _on_graph(graph, parts or _answer_tokens(spare_tokens))
    except SpiderError as error:
        raise _in_file(error, origin.get(error.part, "")) from None


def _in_file(error: SpiderError, name: str) -> SpiderError:
    return relocated(error, name) if name else error


# The graph readers are imported late, so that solving our own forms does not wait for networkx to load.


def _read_one(text: str) -> Instance | tuple[Any, dict[str, Part]]:
    if text.lstrip().startswith("<"):
        from spider_core.formats.graphml import read_graphml

        return read_graphml(text)
    if (body := json_body(text)) is not None:
        return read_json(body)
    if text.lstrip().startswith(("[[", "[{", '["')):
        raise FormatError('This JSON is a list. An instance is an object with "legs", "I" and "J".')
    if "legs" in text.lower() and is_text_form(lines := list(word_lines(text))):
        return read_text(lines)
    from spider_core.formats.core_challenge import is_core_file, read_core
    from spider_core.formats.edge_list import read_edge_list

    if is_core_file(text):
        core = read_core(text)
        return core.graph, core.parts
    return read_edge_list(text)


def _answer_tokens(answer: bytes | str | None) -> dict[str, Part]:
    from spider_core.formats.core_challenge import is_core_answer, read_core

    text = decode(answer or "")
    return read_core(text).parts if is_core_answer(text) else {}


def _on_graph(graph: Any, parts: dict[str, Part]) -> Instance:
    from spider_core.formats.graph import from_networkx

    if graph is None:
        raise IncompleteError(f"There are no legs and no edges here. Add the graph's file, or write it like: {EXAMPLE}")
    if missing := [side for side in "IJ" if side not in parts]:
        from_networkx(graph, [], [])  # A graph that is no spider is the greater fault.
        raise IncompleteError(
            f"The graph comes without {' and '.join(missing)}. Add its .dat file, or lines like I: 1 3."
        )
    try:
        return from_networkx(graph, parts["I"].texts, parts["J"].texts)
    except SpiderError as error:
        raise located(error, parts) from None
