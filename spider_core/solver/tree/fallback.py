"""What to do if no slide lowers the bound. No such instance is known, and this is the solver's one use of search."""

from spider_core import limits
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide
from spider_core.search.breadth_first import search


def searched_slides(instance: Instance, bound: int) -> tuple[Slide, ...]:
    try:
        return tuple(search(instance, limits.SEARCH_STATES, limits.SEARCH_SECONDS).slides)
    except LimitError:
        raise LimitError(
            f"J can be reached, and takes at least {bound:,} slides, but the tree method found no sequence that short, "
            "and the instance is too large to search. It refutes the conjecture in docs/trees.md: please report it."
        ) from None
