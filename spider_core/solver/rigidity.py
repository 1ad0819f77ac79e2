"""Is J reachable? (Demaine et al. 2015.) A token is *rigid* if no sequence ever moves it."""

from dataclasses import dataclass

from spider_core.model.vertex import Vertex


@dataclass(frozen=True)
class Rigidity:
    """The evidence for either answer: each side's rigid tokens and, where those agree, what they cut off with more
    I than J tokens or fewer. On a spider that is legs. On another tree it is *parts*: the components that are left
    without the rigid tokens and their neighbours."""

    start: frozenset[Vertex]
    target: frozenset[Vertex]
    uneven_legs: tuple[int, ...] = ()
    uneven_parts: tuple[frozenset[Vertex], ...] = ()

    @property
    def reachable(self) -> bool:
        return self.start == self.target and not self.uneven_legs and not self.uneven_parts


NOTHING_RIGID = Rigidity(frozenset(), frozenset())
