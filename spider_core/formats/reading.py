"""The one way in for instances, from an upload, a paste, the command line or Python."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from spider_core.formats.core_challenge import answer_tokens, by_number
from spider_core.formats.instance.json_form import is_own_json, json_body, read_json
from spider_core.formats.instance.text import EXAMPLE, is_text_form, read_text
from spider_core.formats.names import Names
from spider_core.formats.source import Found, Sides, Source, Written, abridged, lift_hints
from spider_core.formats.tokens import lift_tokens, split_names
from spider_core.formats.typed_text import Part, decode, located, relocated, spelled
from spider_core.model.draft import Draft
from spider_core.model.errors import FormatError, IncompleteError, ShapeError, SpiderError
from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted


@dataclass(frozen=True)
class Reading:
    """What the files held. `account` says how they were read; `lack` is why they make no instance yet."""

    tree: Tree
    initial: Placement
    final: Placement
    has_tokens: bool
    account: list[str]
    lack: SpiderError | None = None

    @cached_property
    def draft(self) -> Draft:
        return Draft(self.tree, self.initial.vertices, self.final.vertices)

    def instance(self) -> Instance:
        if self.lack:
            raise self.lack
        return Instance.trusted(self.tree, self.initial, self.final)


def read_instance(*contents: bytes | str) -> Instance:
    """The instance in a file's contents, or in two: a graph, and its I and J. The format is told from the contents.

    Raises a `SpiderError` with the line and the cause.

    >>> read_instance("J = {A1, C1}; legs: 2,1,1; I = {a1, b1}")
    Instance(legs=[2, 1, 1], start=['a1', 'b1'], target=['a1', 'c1'])
    """
    return read_files([("", content) for content in contents]).instance()


def read_files(
    files: Sequence[tuple[str, bytes | str]], spare_tokens: bytes | str | None = None, *, graph: Tree | None = None
) -> Reading:
    """From (name, contents). `spare_tokens` is a CoRe answer, whose I and J serve a bare graph; `graph` serves
    files that hold tokens alone.

    >>> read_files([("star.csv", "from,to\\nhub,x\\nhub,y")]).account[0]
    'Read an edge list: 3 vertices and 2 edges.'
    """
    collected = _Collected()
    texts = []
    for name, content in files:
        with _in_file(name):
            text, notes = decode(content), list[str]()
            if is_text_form(text):
                title, own = "the text form", read_text(text, notes)
            else:
                text = collected.lift_lines(name, text)
                body = json_body(text, notes) if is_own_json(text) else None
                if body is None:
                    texts.append((name, text))
                    continue
                title, own = "the JSON form", read_json(body)
            if isinstance(own, Tree):
                collected.add_graph(Found(title, own))
                collected.notes += notes
            elif len(files) > 1 or collected.sides:
                raise FormatError("This is a whole instance, so it must be opened on its own.")
            else:
                return Reading(own.tree, own.initial, own.final, True, [_summary(title, own.tree), *notes])
    for name, text in sorted(texts, key=lambda file: file[1].count("\n")):  # A file of tokens first.
        with _in_file(name):
            collected.add_file(name, text)
    return collected.reading(spare_tokens, graph)


def _summary(title: str, tree: Tree) -> str:
    return f"Read {title}: {counted(tree.size, 'vertex', 'vertices')} and {counted(tree.size - 1, 'edge')}."


@contextmanager
def _in_file(name: str) -> Iterator[None]:
    try:
        yield
    except SpiderError as error:
        raise (relocated(error, name) if name else error) from None


class _Collected:
    """A graph and its tokens, gathered from the files. networkx is loaded only if there is a graph to read."""

    def __init__(self) -> None:
        self.graph: Found | None = None
        self.notes: list[str] = []
        self.hints: dict[str, str] = {}
        self.sides: Sides = {}
        self.origin: dict[str | None, str] = {}

    def lift_lines(self, name: str, text: str) -> str:
        """Before any graph is read, since the lines of one file can settle a guess about the other."""
        text, hints = lift_hints(text.replace("\xa0", " "))
        text, sides = lift_tokens(text)
        self.hints |= hints
        self.add_sides(name, sides)
        return text

    def add_sides(self, name: str, sides: Sides) -> None:
        if repeated := sorted(self.sides.keys() & sides.keys()):
            raise FormatError(f"{repeated[0]} is given twice. Keep one of the two.")
        self.sides |= sides
        self.origin |= dict.fromkeys(sides, name)

    def add_file(self, name: str, text: str) -> None:
        from spider_core.formats.graphs.shape import tree_of
        from spider_core.formats.graphs.table import read_graph

        source = Source(text, self.hints, dict(self.sides))
        found = read_graph(source)
        self.notes += source.notes
        if found.graph is None:
            self.add_sides(name, found.sides)
            return
        try:
            found.graph = tree_of(found.graph)
        except ShapeError as error:
            raise _explained(error, [f"It was read as {found.format}.", *source.notes]) from None
        self.add_graph(found)
        self.origin = {**dict.fromkeys(found.sides, name), **self.origin}

    def add_graph(self, found: Found) -> None:
        if self.graph:
            raise FormatError("This is a second graph. Give one graph, and one file with I and J.")
        self.graph = found

    def reading(self, answer: bytes | str | None, board: Tree | None) -> Reading:
        found = self.graph or Found("tokens for the graph that is open", board if self.sides else None)
        if found.graph is None:
            raise IncompleteError(
                f"There are no legs and no edges here. Add the graph's file, or write it like: {EXAMPLE}"
            )
        for side in sorted(self.sides.keys() & found.sides.keys()):
            self.notes.append(f"The graph's own {side} gave way to the {side} beside it. Delete that to use its own.")
        sides = found.sides | self.sides
        if not sides and (sides := {**answer_tokens(answer)}):
            self.notes.append("I and J were taken from the answer.")
        names = Names(found.graph)
        parts = {side: self._part(names, side, written) for side, written in sides.items()}
        try:
            initial, final = (_placement(names, side, parts, self.notes) for side in "IJ")
        except SpiderError as error:
            raise self._located(error, parts) from None
        account = [_summary(found.format, names.tree), *abridged(self.notes)]
        lack = _lack(names.tree, initial, final, parts)
        return Reading(names.tree, initial, final, bool(parts), account, lack and self._located(lack, parts))

    def _part(self, names: Names, side: str, written: Part | Written) -> Part:
        with _in_file(self.origin.get(side, "")):
            if isinstance(written, Written):
                return split_names(written, names, self.notes)
        has_own_names = names.tree.labels and self.graph
        if not has_own_names and (named := by_number(names.tree, written)):
            self.notes.append(f"The numbers in {side} count the body as 1, and then each leg from the inside out.")
            return named
        return written

    def _located(self, error: SpiderError, parts: dict[str, Part]) -> SpiderError:
        error, name = located(error, parts), self.origin.get(error.part)
        return relocated(error, name) if name else error


def _explained(error: SpiderError, notes: list[str]) -> SpiderError:
    """With the guesses that were made, since a wrong one may be the true cause."""
    return type(error)(" ".join([str(error), *notes[:4]]), vertices=error.vertices, part=error.part)


def _placement(names: Names, side: str, parts: dict[str, Part], notes: list[str]) -> Placement:
    written = parts[side].texts if side in parts else []
    try:
        return Placement.checked(names.tree, [names.find(name) or name for name in written], side)
    except SpiderError as error:
        raise _explained(error, notes) from None


def _lack(tree: Tree, initial: Placement, final: Placement, parts: dict[str, Part]) -> SpiderError | None:
    if missing := [side for side in "IJ" if side not in parts]:
        lines = " and ".join(f"“{side}: {spelled(tree.name(Vertex(0, 1)))}”" for side in missing)
        return IncompleteError(
            f"The graph comes without {' and '.join(missing)}. Add a file of tokens, or lines like {lines}."
        )
    try:
        if initial.size != final.size:
            Instance(tree.spelling, initial, final, labels=tree.labels)
    except SpiderError as error:
        return error
    return None
