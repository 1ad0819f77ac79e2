"""Shortest token sliding on spiders and other trees. `__all__` is the public interface: see docs/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.vertex import Vertex
from spider_core.solver.case import Case
from spider_core.solver.solution import Solution, solve

if TYPE_CHECKING:
    from spider_core.checking.hunting import hunt
    from spider_core.checking.paper import paper_notes
    from spider_core.checking.second_opinion import second_opinion
    from spider_core.checking.sequences import check_sequence
    from spider_core.exports.plotly_figure import to_plotly
    from spider_core.exports.registry import export
    from spider_core.formats.graphs.networkx_graph import from_networkx, to_networkx
    from spider_core.formats.reading import read_instance
    from spider_core.search.graph import state_graph

__version__ = "1.2.0"
__all__ = [
    "Case",
    "Instance",
    "Solution",
    "SpiderError",
    "Vertex",
    "check_sequence",
    "export",
    "from_networkx",
    "hunt",
    "paper_notes",
    "read_instance",
    "second_opinion",
    "solve",
    "state_graph",
    "to_networkx",
    "to_plotly",
]

# Loaded on first use, so that solving does not wait for networkx or Plotly.
_LATE = {
    "check_sequence": "checking.sequences",
    "export": "exports.registry",
    "from_networkx": "formats.graphs.networkx_graph",
    "hunt": "checking.hunting",
    "paper_notes": "checking.paper",
    "read_instance": "formats.reading",
    "second_opinion": "checking.second_opinion",
    "state_graph": "search.graph",
    "to_networkx": "formats.graphs.networkx_graph",
    "to_plotly": "exports.plotly_figure",
}


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LATE[name]}"), name)


def _show_in_notebook(shown: Instance | Solution, **_: object) -> dict[str, str]:
    from spider_core.exports.notebook import mime_bundle

    return mime_bundle(shown)


# IPython's hook is added here, because the model and the solver are below the code that draws.
Instance._repr_mimebundle_ = Solution._repr_mimebundle_ = _show_in_notebook  # type: ignore[attr-defined]
