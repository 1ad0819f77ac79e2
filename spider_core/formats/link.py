"""Links: `?legs=2,1,1&I=a1,b1&J=a1,c1&step=2`. A broken link keeps what can be read."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import quote, urlencode

from spider_core import limits
from spider_core.formats.words import whole_number
from spider_core.model.draft import Draft
from spider_core.model.errors import LimitError, SpiderError, quoted
from spider_core.model.rule import tokens_next_to
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex, leg_name, parse_vertex

_PROBLEMS_SHOWN = 4


@dataclass
class Link:
    """`draft` is None if the link holds no usable spider."""

    draft: Draft | None = None
    step: int = 0
    problems: list[str] = field(default_factory=list)

    @property
    def complaint(self) -> str:
        hidden = len(self.problems) - _PROBLEMS_SHOWN
        return " ".join(self.problems[:_PROBLEMS_SHOWN]) + (f" And {hidden:,} more." if hidden > 0 else "")


def read_link(query: Mapping[str, str]) -> Link:
    fields = {key.lower(): value for key, value in query.items()}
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
        if sum(map(len, fields.values())) > limits.LINK_CHARACTERS:
            raise LimitError(f"It is over {limits.LINK_CHARACTERS:,} characters long. Open the instance as a file.")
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


def _legs(value: str, names: list[str], problems: list[str]) -> list[int]:
    """A leg that cannot be read is made just long enough for its tokens, so that the others keep their names."""
    needed: dict[int, int] = {}
    for leg, depth in filter(None, map(parse_vertex, names)):
        needed[leg] = max(depth, needed.get(leg, 1))
    items = _items(value)
    if not items:
        problems.append("The link gives no legs, so each is just long enough for its tokens.")
        return [needed.get(leg, 1) for leg in range(min(max([2, *needed]), limits.DRAWN_LEGS) + 1)]
    legs = []
    for leg, item in enumerate(items):
        legs.append(whole_number(item) or needed.get(leg, 1))
        if not whole_number(item):
            problems.append(f"In the link's legs, {quoted(item)} is not a length; leg {leg_name(leg)} got {legs[-1]}.")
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
        return tree if labels is None else Tree.checked(tree.legs, json.loads(labels))
    except (ValueError, RecursionError):
        problems.append("The link's labels could not be read, so the vertices have their standard names.")
        return tree


def link_fields(draft: Draft) -> dict[str, str]:
    """Without the labels if they would make the link too long; the tokens of a drawable spider always fit."""
    fields = {
        "legs": ",".join(map(str, draft.tree.legs)),
        "I": ",".join(map(str, sorted(draft.start))),
        "J": ",".join(map(str, sorted(draft.target))),
    }
    if draft.tree.labels:
        labelled = {**fields, "labels": json.dumps(draft.tree.labels, ensure_ascii=False, separators=(",", ":"))}
        if len(urlencode(labelled)) <= limits.LINK_CHARACTERS:
            return labelled
    return fields


def query_string(fields: Mapping[str, str]) -> str:
    return urlencode(fields, safe=",/", quote_via=quote)
