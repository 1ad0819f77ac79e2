"""Going through all instances in order of size, for the smallest that refute a claim."""

import math
import time
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from spider_core import limits
from spider_core.checking.claims import Claim, Outcome
from spider_core.model.errors import LimitError, quoted
from spider_core.model.instance import Instance
from spider_core.model.wording import counted, listed
from spider_core.search.enumeration import all_trees, distinct_instances, spiders
from spider_core.solver.solution import solve

_MOST_COUNTEREXAMPLES = 6
# Roughly how many times more instances there are with each further vertex. Only the progress bar relies on it.
_GROWTH = {False: 3.5, True: 5.5}


@dataclass(frozen=True)
class Hunt:
    """How far a hunt has come. It is at `vertices` and `tokens`, and has covered everything smaller.

    Of the `checked` instances, `tested` met the premises, and `undefined` were skipped for lack of a value.
    `skipped` counts those by what was undefined. `refutations` has, for each counterexample, the claim with its values.
    """

    max_vertices: int
    paths: bool
    trees: bool = False
    counterexamples: tuple[Instance, ...] = ()
    vertices: int = 0
    tokens: int = 1
    checked: int = 0
    tested: int = 0
    undefined: int = 0
    progress: float = 0.0
    complete: bool = False
    skipped: tuple[tuple[str, int], ...] = ()
    refutations: tuple[str, ...] = ()

    @property
    def verdict(self) -> str:
        if self.counterexamples:
            size = f"{self.vertices} vertices and {counted(self.tokens, 'token')}"
            return f"False. The smallest counterexample has {size}."
        if not self.tested:
            return "Nothing was tested: the claim applied to no instance."
        return "No counterexample found." if self.complete else "No counterexample so far."

    @property
    def coverage(self) -> str:
        if self.trees:
            graphs = "trees (1 or more edges)" if self.paths else "trees other than paths"
        else:
            graphs = "spiders and paths" if self.paths else "spiders (3 or more legs)"
        covered = [f"up to {self.max_vertices if self.complete else self.vertices - 1} vertices"]
        if not self.complete and self.tokens > 1:
            covered.append(f"{self.vertices} vertices and up to {counted(self.tokens - 1, 'token')}")
        whole = f"Covered in full: {graphs} with {', and with '.join(covered)}. "
        causes = listed(f"{count:,} where {cause}" for cause, count in self.skipped)
        skipped = f" Skipped {causes}." if self.skipped else ""
        return (
            f"{whole if self.vertices > smallest_size(self.paths) or self.tokens > 1 else ''}"
            f"Looked at {counted(self.checked, 'instance')} of one token or more, "
            f"not counting swaps of equal {'branches' if self.trees else 'legs'}; "
            f"the claim applied to {self.tested:,}.{skipped}"
        )


def smallest_size(paths: bool) -> int:
    return 2 if paths else 4


def largest_size(trees: bool) -> int:
    return limits.HUNT_TREE_VERTICES if trees else limits.HUNT_VERTICES


def hunting(text: str, max_vertices: int, seconds: float | None, paths: bool, trees: bool = False) -> Iterator[Hunt]:
    """Reports every few hundredths of a second; the last report is the result."""
    claim, began = Claim(text), time.monotonic()
    shapes, batch = (all_trees, 100) if trees else (spiders, 1000)
    if not smallest_size(paths) <= max_vertices <= largest_size(trees):
        sizes = f"{smallest_size(paths)} to {largest_size(trees)} vertices"
        raise LimitError(f"A hunt{' among trees' if trees else ''} can go up to {sizes}, not {quoted(max_vertices)}.")
    counts = dict.fromkeys(Outcome, 0)
    skipped: Counter[str] = Counter()
    found: list[Instance] = []
    refutations: list[str] = []
    checked = 0

    def report(size: int, tokens: int) -> Hunt:
        time_share = (time.monotonic() - began) / (seconds or math.inf)
        work_share = _GROWTH[trees] ** (size - max_vertices - 1 + min(1, 2 * (tokens - 1) / size))
        tested, share = counts[Outcome.HOLDS] + counts[Outcome.FAILS], min(1, max(time_share, work_share))
        undefined = counts[Outcome.UNDEFINED]
        result = Hunt(max_vertices, paths, trees, tuple(found), size, tokens, checked, tested, undefined, share)
        return replace(result, skipped=tuple(skipped.most_common()), refutations=tuple(refutations))

    for size in range(smallest_size(paths), max_vertices + 1):
        for tokens, tree in product(range(1, size), shapes(size, paths)):
            if found and tokens > found[0].initial.size:
                break
            for instance in distinct_instances(tree, tokens):
                outcome, cause = claim.judge_with_cause(solution := solve(instance))
                counts[outcome] += 1
                checked += 1
                if outcome is Outcome.UNDEFINED:
                    skipped[cause] += 1
                elif outcome is Outcome.FAILS:
                    found.append(instance)
                    refutations.append(claim.refutation(solution))
                if len(found) == _MOST_COUNTEREXAMPLES:
                    yield report(size, tokens)
                    return
                if not checked % batch:
                    yield report(size, tokens)
                    if seconds is not None and time.monotonic() - began > seconds:
                        return
        if found:
            yield report(size, found[0].initial.size)
            return
    yield replace(report(max_vertices, max_vertices), complete=True)


def hunt(
    claim: str, *, max_vertices: int = 10, seconds: float | None = None, paths: bool = False, trees: bool = False
) -> Hunt:
    """Up to six counterexamples with the fewest vertices and then the fewest tokens, or what was covered.

    It takes the spiders of three legs or more; `paths` adds the paths, and `trees` every other tree.

    >>> hunt("in Case 3, D* > 0").verdict
    'False. The smallest counterexample has 5 vertices and 2 tokens.'
    """
    return deque(hunting(claim, max_vertices, seconds, paths, trees), maxlen=1)[0]
