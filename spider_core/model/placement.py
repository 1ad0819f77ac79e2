"""A placement: tokens on distinct vertices, no two adjacent (an independent set)."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from spider_core.model.errors import PlacementError, VertexError
from spider_core.model.tree import Tree, as_list
from spider_core.model.vertex import BODY, Vertex


class Placement:
    """Tokens kept leg by leg, so that no work depends on how long the legs are.

    `depths` maps each occupied leg, in order, to the rising depths of its tokens. `crowd` lists the legs whose
    first vertex holds a token; on a spider, that is next to the body.
    """

    def __init__(self, on_body: bool, depths: Mapping[int, Sequence[int]]) -> None:
        self.on_body = on_body
        self.depths = depths
        self.size = on_body + sum(map(len, depths.values()))
        self.crowd = [leg for leg, tokens in depths.items() if tokens[0] == 1]

    @classmethod
    def of(cls, vertices: Iterable[Vertex]) -> "Placement":
        """From vertices that are known to be sound."""
        depths: dict[int, list[int]] = {}
        for leg, depth in vertices:
            depths.setdefault(leg, []).append(depth)
        on_body = depths.pop(BODY.leg, None) is not None
        return cls(on_body, {leg: sorted(depths[leg]) for leg in sorted(depths)})

    @classmethod
    def checked(cls, tree: Tree, names: Iterable[object], part: str) -> "Placement":
        """From outside data; `part` is "I" or "J", for the messages."""
        given = list(as_list(names, part, '["a1", "b2"]'))
        try:
            # Vertices are dropped as they are read: a million live ones would keep the garbage collector busy.
            placement = cls.of(map(tree.vertex, given))
        except VertexError as error:
            raise VertexError(f"In {part}: {error}", vertices=error.vertices, part=part) from None
        clash = (BODY, BODY) if placement.size < len(given) else placement._first_clash(tree)
        if clash is None:
            return placement
        first, second = map(tree.name, clash)
        if first == second:
            raise PlacementError(f"{part} lists {first} twice.", vertices=[first], part=part)
        message = f"{part} has tokens on {first} and {second}, which are adjacent."
        raise PlacementError(message, vertices=[first, second], part=part)

    def _first_clash(self, tree: Tree) -> tuple[Vertex, Vertex] | None:
        for leg in self.crowd:
            root = tree.root(leg)
            if self.holds(root):
                return root, Vertex(leg, 1)
        for leg, tokens in self.depths.items():
            for near, far in pairwise(tokens):
                if far - near < 2:
                    return Vertex(leg, near), Vertex(leg, far)
        return None

    def holds(self, vertex: Vertex) -> bool:
        if not vertex.depth:
            return self.on_body
        tokens = self.depths.get(vertex.leg)
        return tokens is not None and tokens[bisect_right(tokens, vertex.depth) - 1] == vertex.depth

    def in_leg(self, leg: int) -> Sequence[int]:
        return self.depths.get(leg, ())

    def __iter__(self) -> Iterator[Vertex]:
        """The occupied vertices, in order."""
        if self.on_body:
            yield BODY
        for leg, tokens in self.depths.items():
            for depth in tokens:
                yield Vertex(leg, depth)

    @cached_property
    def vertices(self) -> frozenset[Vertex]:
        return frozenset(self)
