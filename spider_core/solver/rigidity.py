"""Is J reachable? (Demaine et al. 2015.) A token is *rigid* if no sequence ever moves it."""

from dataclasses import dataclass

from spider_core.model.vertex import Vertex


@dataclass(frozen=True)
class Rigidity:
    """The evidence for either answer: each side's rigid tokens and, if those cut the legs off from each other,
    the legs that hold more I than J tokens or fewer."""

    start: frozenset[Vertex]
    target: frozenset[Vertex]
    uneven_legs: tuple[int, ...] = ()

    @property
    def reachable(self) -> bool:
        return self.start == self.target and not self.uneven_legs
