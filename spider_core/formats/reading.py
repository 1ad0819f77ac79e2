"""The one way in for instances, from an upload, a paste, the command line or Python.

A reader lists the ways to read a file, likeliest first. Those that give a tree holding the tokens are its *readings*.
If they give different trees, the file is *ambiguous*: the app asks, and the rest take the first and warn.
"""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from spider_core.formats.core_challenge import answer_tokens, names_by_place
from spider_core.formats.i_and_j_lines import lift_token_lines
from spider_core.formats.instance.json_form import is_own_json, json_body, read_json
from spider_core.formats.instance.text import EXAMPLE, is_text_form, read_text
from spider_core.formats.reader_interface import Candidate, Hints, Source, TokenList, abridged
from spider_core.formats.typed_text import decode, located, relocated, spelled
from spider_core.formats.vertex_names import VertexFinder
from spider_core.model.draft import Draft
from spider_core.model.errors import FormatError, IncompleteError, ShapeError, SpiderError
from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.wording import counted

_OPEN_GRAPH = "tokens for the graph that is open"
_HINT_MEANINGS = {
    "header: no": "the first row is part of the graph",
    "header: yes": "the first row is a title, a header or counts",
    "header": "the first {} rows are a title, a header or counts",
    "format: edge list": "each row is one edge",
    "format: several edges": "each row holds several edges",
    "format: adjacency list": "each row is a vertex and its neighbours",
    "format: sif": "each row is a vertex, a relation and its neighbours",
    "separator": "a {} separates the names",
    "columns": "the edges are in the columns “{}”",
    "numbering": "the vertices are numbered from {}",
}


@dataclass(frozen=True)
class Reading:
    """What the files held. `account` says how they were read; `lack` is why they make no instance yet.

    An ambiguous file has `others`, and each reading has the `hints` that set it apart.
    """

    tree: Tree
    initial: Placement
    final: Placement
    has_tokens: bool
    account: list[str]
    lack: SpiderError | None = None
    hints: Hints = field(default_factory=dict)
    others: tuple["Reading", ...] = ()

    @cached_property
    def draft(self) -> Draft:
        return Draft(self.tree, self.initial.vertices, self.final.vertices)

    def instance(self) -> Instance:
        if self.lack:
            raise self.lack
        return Instance.trusted(self.tree, self.initial, self.final)

    @property
    def description(self) -> str:
        """What sets it apart, as in “4 vertices, if each row is one edge”."""
        meanings = (
            _HINT_MEANINGS.get(f"{key}: {value}") or _HINT_MEANINGS[key].format(value)
            for key, value in self.hints.items()
        )
        return f"{counted(self.tree.size, 'vertex', 'vertices')}, if {' and '.join(meanings)}"

    @property
    def warning(self) -> str:
        """Empty unless the file is ambiguous."""
        offers = "".join(f" Or {other.description}: add {other._lines}." for other in self.others)
        return offers and f"The graph is ambiguous. Taken: {self.description}; to confirm, add {self._lines}.{offers}"

    @property
    def _lines(self) -> str:
        return " and ".join(f"the line “{key}: {value}”" for key, value in self.hints.items())


def read_instance(*contents: bytes | str) -> Instance:
    """The instance in a file's contents, or in two: a graph, and its I and J. The format is told from the contents.

    Raises a `SpiderError` with the line and the cause. Warns if the contents can be read as more than one tree.

    >>> read_instance("J = {A1, C1}; legs: 2,1,1; I = {a1, b1}")
    Instance(legs=[2, 1, 1], start=['a1', 'b1'], target=['a1', 'c1'])
    """
    reading = read_files([("", content) for content in contents])
    instance = reading.instance()
    if reading.warning:
        warnings.warn(reading.warning, stacklevel=2)
    return instance


def read_files(
    files: Sequence[tuple[str, bytes | str]], spare_tokens: bytes | str | None = None, *, graph: Tree | None = None
) -> Reading:
    """From (name, contents). `spare_tokens` is a CoRe answer, whose I and J serve a bare graph; `graph` serves
    files that hold tokens alone.

    >>> read_files([("star.csv", "from,to\\nhub,x\\nhub,y")]).account[0]
    'Read an edge list: 3 vertices and 2 edges.'
    """
    shared = Source()
    sources = []
    for name, content in files:
        with located(name):
            source = replace(shared, text=decode(content), file=name)
            sources.append((source, _read_own_form(source)))
    graph_source, candidates = shared, list[Candidate]()
    for source, own in sorted(sources, key=lambda pair: pair[0].text.count("\n")):  # Tokens help to read the graph.
        with located(source.file):
            if own and isinstance(whole := own.graph, Instance):
                if len(files) > 1 or shared.sides:
                    raise FormatError("This is a whole instance, so it must be opened on its own.")
                return Reading(whole.tree, whole.initial, whole.final, True, _account(own, whole.tree, source.notes))
            if found := [own] if own else _read_other_form(source):
                if candidates:
                    raise FormatError("This is a second graph. Give one graph, and one file with I and J.")
                graph_source, candidates = source, found
    if not candidates and not (graph and shared.sides):
        raise IncompleteError(f"There are no legs and no edges here. Add the graph's file, or write it like: {EXAMPLE}")
    if candidates and not (shared.sides or candidates[0].sides) and (sides := answer_tokens(spare_tokens)):
        shared.sides.update(sides)
        shared.note("I and J were taken from the answer.")
    return _choose(candidates or [Candidate(_OPEN_GRAPH, graph)], graph_source)


def _read_own_form(source: Source) -> Candidate | None:
    """Also takes the hints and the I and J lines, which may bear on another file."""
    if is_text_form(source.text):
        return Candidate("the text form", read_text(source.text, source.notes))
    source.text = source.text.replace("\xa0", " ")
    source.lift_hints()
    lift_token_lines(source)
    body = json_body(source.text, source.notes) if is_own_json(source.text) else None
    return Candidate("the JSON form", read_json(body)) if body else None


def _read_other_form(source: Source) -> list[Candidate]:
    from spider_core.formats.graphs.detection import read_graph  # networkx is loaded only if there is a graph to read.

    return read_graph(source)


def _choose(candidates: list[Candidate], source: Source) -> Reading:
    """If no candidate is left, raises the fault of the likeliest that is a tree, or else of the likeliest."""
    readings: dict[object, Reading] = {}
    faults = []
    for candidate in candidates:
        notes = [*source.notes, *candidate.notes]
        try:
            if readings or not candidate.is_far_fetched:
                reading = _reading(candidate, source, notes)
                readings.setdefault(len(candidates) > 1 and _named_edges(reading.tree), reading)
        except SpiderError as error:  # With the choices that were made, since a wrong one may be the true cause.
            read_as = [f"It was read as {candidate.format}."] if isinstance(error, ShapeError) else []
            message = " ".join([str(error), *read_as, *notes[:4]])
            faults.append(type(error)(message, vertices=error.vertices, part=error.part))
    if not readings:
        raise min(faults, key=lambda fault: isinstance(fault, ShapeError))
    first, *others = (_set_apart(reading, list(readings.values())) for reading in readings.values())
    return replace(first, others=tuple(others))


def _named_edges(tree: Tree) -> frozenset[frozenset[str]]:
    return frozenset(frozenset(tree.names((vertex, tree.inner(vertex)))) for vertex in tree.vertices() if vertex.depth)


def _set_apart(reading: Reading, every: list[Reading]) -> Reading:
    """With only the hints on which the readings differ."""
    differing = {key for key, value in reading.hints.items() for other in every if other.hints.get(key, value) != value}
    return replace(reading, hints={key: value for key, value in reading.hints.items() if key in differing})


def _reading(candidate: Candidate, source: Source, notes: list[str]) -> Reading:
    tree = candidate.graph
    if not isinstance(tree, Tree):
        from spider_core.formats.graphs.body_and_legs import tree_of

        with located(source.file):
            tree = tree_of(tree)
    for side in sorted(source.sides.keys() & candidate.sides.keys()):
        notes.append(f"The graph's own {side} gave way to the {side} beside it. Delete that to use its own.")
    sides = {side: tokens._replace(file=source.file) for side, tokens in candidate.sides.items()} | source.sides
    finder, has_own_names = VertexFinder(tree), bool(tree.labels) and candidate.format != _OPEN_GRAPH
    initial, final = (_placed(finder, side, sides.get(side, TokenList("")), has_own_names, notes) for side in "IJ")
    lack = _lack(tree, initial, final, sides)
    return Reading(tree, initial, final, bool(sides), _account(candidate, tree, notes), lack, candidate.hints)


def _account(candidate: Candidate, tree: Tree, notes: list[str]) -> list[str]:
    size = f"{counted(tree.size, 'vertex', 'vertices')} and {counted(tree.size - 1, 'edge')}"
    return [f"Read {candidate.format}: {size}.", *abridged(notes)]


def _placed(finder: VertexFinder, side: str, tokens: TokenList, has_own_names: bool, notes: list[str]) -> Placement:
    with located(tokens.file, tokens.line):
        names = finder.read_list(tokens.text, notes)
        if tokens.may_be_places and not has_own_names and (by_place := names_by_place(finder.tree, names)):
            notes.append(f"The numbers in {side} count the body as 1, and then each leg from the inside out.")
            names = by_place
        return Placement.checked(finder.tree, [finder.find(name) or name for name in names], side)


def _lack(tree: Tree, initial: Placement, final: Placement, sides: dict[str, TokenList]) -> SpiderError | None:
    if missing := [side for side in "IJ" if side not in sides]:
        lines = " and ".join(f"“{side}: {spelled(tree.name(tree.at(1)))}”" for side in missing)
        return IncompleteError(
            f"The graph comes without {' and '.join(missing)}. Add a file of tokens, or lines like {lines}."
        )
    try:
        if initial.size != final.size:
            Instance(tree.spelling, initial, final, labels=tree.labels)
    except SpiderError as error:
        return relocated(error, sides["J"].file, sides["J"].line)
    return None
