"""Links: `?legs=2,1,1&I=a1,b1&J=a1,c1&step=2`. A broken link keeps what can be read."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, quote, urlencode

from spider_core import limits
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError, quoted
from spider_core.model.rule import tokens_next_to
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex, leg_name, parse_vertex

Fields = dict[str, str]

_PROBLEMS_SHOWN = 4
_LISTS = ("legs", "i", "j", "moves")
# Mail and course pages escape the ampersand, sometimes twice.
_ESCAPED_AMPERSAND = re.compile(r"&(?:(?:amp|#0*38|#x26)(?:;|%3B))+", re.IGNORECASE)


@dataclass
class Link:
    """`draft` is None if the link holds no usable tree."""

    draft: Draft | None = None
    step: int = 0
    problems: list[str] = field(default_factory=list)
    is_too_long: bool = False


def complaint(problems: list[str]) -> str:
    hidden = len(problems) - _PROBLEMS_SHOWN
    return " ".join(problems[:_PROBLEMS_SHOWN]) + (f" And {hidden:,} more." if hidden > 0 else "")


def read_query(query: str, problems: list[str] | None = None) -> Fields:
    """With keys in lower case. A list that is given in parts is joined; of other repeats, the first counts.

    >>> read_query("?legs=2,1,1&amp;I=a1&i=b1")
    {'legs': '2,1,1', 'i': 'a1,b1'}
    """
    fields: Fields = {}
    for written, value in parse_qsl(_ESCAPED_AMPERSAND.sub("&", query.lstrip("?")), keep_blank_values=True):
        key = written.strip().lower()
        if key in _LISTS and key in fields:
            fields[key] += f",{value}"
        elif fields.setdefault(key, value) != value and problems is not None and not key.startswith("embed"):
            problems.append(f"The link gives {quoted(key)} twice; {quoted(fields[key])} was taken.")
    return fields


def read_link(query: Mapping[str, str], most_characters: float = limits.LINK_CHARACTERS) -> Link:
    fields = {key.lower(): value for key, value in query.items()}
    if sum(map(len, fields.values())) > most_characters:
        advice = f"It is over {limits.LINK_CHARACTERS:,} characters long. Open what it holds as a file."
        return Link(problems=[f"The link could not be opened. {advice}"], is_too_long=True)
    link = Link()
    if "step" in fields:
        step = whole_number(fields["step"].strip())
        link.step = step or 0
        if step is None:
            link.problems.append(f"The link's step, {quoted(fields['step'])}, is not a whole number.")
    if fields.keys().isdisjoint({"legs", "i", "j"}):
        return link
    sides = {part: _items(fields.get(part.lower(), "")) for part in "IJ"}
    try:
        plain = Tree.checked(_legs(fields.get("legs", ""), sides["I"] + sides["J"], link.problems))
        limits.require_drawable(plain)
    except SpiderError as error:
        link.problems.append(f"The link could not be opened. {error}")
        return link
    start, target = (_tokens(plain, names, part, link.problems) for part, names in sides.items())
    link.draft = Draft(_labelled(plain, fields.get("labels"), link.problems), start, target)
    return link


def _items(value: str) -> list[str]:
    return re.findall(r"[^\s,;]+", value)


def _legs(value: str, names: list[str], problems: list[str]) -> list[int | str]:
    """A leg that cannot be read is made just long enough for its tokens, so that the others keep their names."""
    needed: dict[int, int] = {}
    for leg, depth in filter(None, map(parse_vertex, names)):
        needed[leg] = max(depth, needed.get(leg, 1))
    items = _items(value)
    if not items:
        problems.append("The link gives no legs, so each is just long enough for its tokens.")
        return [needed.get(leg, 1) for leg in range(min(max([2, *needed]), limits.DRAWN_LEGS) + 1)]
    legs: list[int | str] = []
    for leg, item in enumerate(items):
        written, at, root = item.partition("@")
        length = whole_number(written) or needed.get(leg, 1)
        legs.append(f"{length}@{root}" if at else length)
        if not whole_number(written):
            problems.append(f"In the link's legs, {quoted(item)} is not a length; leg {leg_name(leg)} got {length}.")
    return legs


def _tokens(tree: Tree, names: list[str], part: str, problems: list[str]) -> frozenset[Vertex]:
    tokens: set[Vertex] = set()
    for name in names:
        try:
            vertex = tree.vertex(name)
        except SpiderError as error:
            problems.append(f"Left out of the link's {part}. {error}")
            continue
        if vertex in tokens:
            problems.append(f"The link's {part} lists {vertex} twice.")
        elif blockers := tokens_next_to(tree, tokens, vertex):
            problems.append(f"Left {vertex} out of the link's {part}: it is next to {blockers[0]}.")
        else:
            tokens.add(vertex)
    return frozenset(tokens)


def _labelled(tree: Tree, labels: str | None, problems: list[str]) -> Tree:
    try:
        return tree if labels is None else tree.labelled(json.loads(labels))
    except (ValueError, RecursionError):
        problems.append("The link's labels could not be read, so the vertices have their standard names.")
        return tree


def link_fields(draft: Draft) -> Fields:
    fields = {
        "legs": ",".join(map(str, draft.tree.spelling)),
        "I": ",".join(map(str, sorted(draft.start))),
        "J": ",".join(map(str, sorted(draft.target))),
    }
    if draft.tree.labels:
        fields["labels"] = json.dumps(draft.tree.labels, ensure_ascii=False, separators=(",", ":"))
    return fields


def read_moves(tree: Tree, value: str, problems: list[str]) -> list[Slide]:
    """`a3-a4,a1-a2`, in standard names, up to the first that cannot be read. They need not be legal."""
    slides = []
    for number, item in enumerate(_items(value), 1):
        source, _, target = item.partition("-")
        ends = [vertex for vertex in (parse_vertex(source), parse_vertex(target)) if vertex and vertex in tree]
        if len(ends) < 2:
            problems.append(f"The link's moves stop at number {number:,}: {quoted(item)} is not two vertices.")
            break
        slides.append((ends[0], ends[1]))
    return slides


def write_moves(slides: Iterable[Slide]) -> str:
    return ",".join(f"{source}-{target}" for source, target in slides)


def query_string(fields: Mapping[str, str]) -> str:
    return urlencode(fields, safe=",/@:", quote_via=quote)


def fitted(fields: Mapping[str, str]) -> Fields:
    """What an address has room for: without the labels if need be, then without the slides, or else nothing."""
    for left_out in ((), ("labels",), ("labels", "moves", "tries")):
        kept = {key: value for key, value in fields.items() if key not in left_out}
        # Escaping is slow, and never shortens.
        may_fit = sum(map(len, kept.values())) <= limits.LINK_CHARACTERS
        if may_fit and len(query_string(kept)) <= limits.LINK_CHARACTERS:
            return kept
    return {}
