"""Shortest token sliding on spiders. The names in `__all__` are the public interface: see docs/python.md."""

from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.vertex import Vertex
from spider_core.solver.case import Case
from spider_core.solver.solution import Solution, solve

__version__ = "1.0.0"
__all__ = ["Case", "Instance", "Solution", "SpiderError", "Vertex", "solve"]
