"""A short argument that every sequence makes a detour, or else pays for another in its place.

The solver's answer never rests on this. It is a small search for something that a reader can check, and may find none.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from spider_core.explain.tree.deductions import Claim, Deduction, Knowledge, NthDetour, Split
from spider_core.solver.tree.numbering import NumberedInstance

_MOST_NESTED_CASES = 3
_NEARBY_VERTICES = 14
_MOST_OPTIONS = 6
_DEDUCTIONS_TRIED = 6_000


@dataclass(frozen=True)
class Argument:
    """The detours that are forced here, the plainest first, or a contradiction; then, if more are needed, cases."""

    conclusions: tuple[Deduction, ...]
    detours: tuple[NthDetour, ...] = ()
    split: Split | None = None
    cases: tuple[tuple[Deduction, "Argument"], ...] = ()

    def parts(self) -> Iterator["Argument"]:
        yield self
        for _, within in self.cases:
            yield from within.parts()

    @property
    def all_detours(self) -> list[NthDetour]:
        return list(dict.fromkeys(detour for part in self.parts() for detour in part.detours))

    @property
    def size(self) -> int:
        stated = [found for part in self.parts() for found in part.conclusions]
        stated += [premise for part in self.parts() if part.split for premise in part.split.premises]
        return len(supporting(stated))


def supporting(deductions: Iterable[Deduction]) -> set[Deduction]:
    """These and all that they follow from."""
    found, waiting = set[Deduction](), list(deductions)
    while waiting:
        if (deduction := waiting.pop()) not in found:
            found.add(deduction)
            waiting += deduction.premises
    return found


@dataclass(frozen=True)
class Account:
    """Every sequence makes as many of the argument's detours as there are `ours`, which are the solution's."""

    ours: tuple[NthDetour, ...]
    argument: Argument


class Accounts:
    """Arguments for the solution's detours. Those in `separate` share no detour, so their costs add up."""

    def __init__(self, instance: NumberedInstance, ours: Iterable[NthDetour]) -> None:
        self.knowledge, self._neighbours = Knowledge(instance), instance.tree.neighbours
        self._ours = set(ours)
        self.separate: list[Account] = []

    def add(self, detour: NthDetour, is_avoidable: bool) -> Account | None:
        """The account that covers this detour, alone or with others. None if no short argument is found."""
        if covering := next((account for account in self.separate if detour in account.ours), None):
            return covering
        if forced := self.knowledge.detours.get(detour):
            account: Account | None = Account((detour,), Argument((forced,), (detour,)))
        elif is_avoidable:
            account = self._argue_with_rivals(detour) or self._argue((detour,)) or self._argue_with_earlier(detour)
        else:
            account = self._argue((detour,), others_count=False)
        if account:
            self.separate = [*(other for other in self.separate if other.ours[0] not in account.ours), account]
        return account

    def _argue_with_rivals(self, detour: NthDetour) -> Account | None:
        """Where several tokens crowd a vertex, whichever enters first sends all the others aside."""
        open_detours = self._ours.difference(*(account.ours for account in self.separate))
        for split in (split for vertex in self._nearby((detour,)) for split in self.knowledge.splits(vertex)):
            if split.claim is Claim.ENTERED:
                forced = {found for way in split.options for found in self.knowledge.assuming(split, way)[1].detours}
                ours = (detour, *sorted(forced & open_detours - {detour}))
                is_shared = detour in forced and len(ours) > 1
                if is_shared and (cases := self._search(ours).cases(self.knowledge, split, len(ours), 0)):
                    return Account(ours, Argument((), (), split, cases))
        return None

    def _argue_with_earlier(self, detour: NthDetour) -> Account | None:
        """Where the detour that could replace this one is already counted in an earlier account."""
        near = self._nearby((detour,))
        for earlier in self.separate:
            is_near = earlier.argument.split and any(other.edge in near for other in earlier.argument.all_detours)
            if is_near and (account := self._argue((*earlier.ours, detour))):
                return account
        return None

    def _argue(self, ours: tuple[NthDetour, ...], others_count: bool = True) -> Account | None:
        search = self._search(ours, others_count)
        arguments = (search.argue(self.knowledge, len(ours), depth) for depth in range(1, _MOST_NESTED_CASES + 1))
        return next((Account(ours, argument) for argument in arguments if argument), None)

    def _search(self, ours: tuple[NthDetour, ...], others_count: bool = True) -> "_Search":
        """Besides `ours`, a detour counts only if neither the solution nor another account has it."""
        spent = self._ours.union(*(other.argument.all_detours for other in self.separate if other.ours[0] not in ours))
        return _Search(self._nearby(ours), lambda found: found in ours or (others_count and found not in spent))

    def _nearby(self, detours: Iterable[NthDetour]) -> list[int]:
        """The vertices nearest to these edges, nearest first."""
        found = dict.fromkeys(end for edge, _ in detours for end in (self._neighbours[edge][0], edge))
        for _ in range(_NEARBY_VERTICES):
            found = dict.fromkeys([*found, *(other for vertex in found for other in self._neighbours[vertex])])
            if len(found) >= _NEARBY_VERTICES:
                break
        return list(found)[:_NEARBY_VERTICES]


class _Search:
    """Tries the splits at some vertices. Its budget is a count, so that every machine finds the same argument."""

    def __init__(self, vertices: list[int], counts: Callable[[NthDetour], bool]) -> None:
        self._vertices, self._counts, self._budget = vertices, counts, _DEDUCTIONS_TRIED

    def argue(self, known: Knowledge, needed: int, depth: int) -> Argument | None:
        """That `needed` more detours are made, with cases nested `depth` deep at most."""
        if known.contradiction:
            return Argument((known.contradiction,))
        forced = [detour for detour in known.detours if known.depth and self._counts(detour)]
        detours = tuple(sorted(forced, key=lambda detour: len(supporting([known.detours[detour]])))[:needed])
        conclusions = tuple(known.detours[detour] for detour in detours)
        if len(detours) == needed:
            return Argument(conclusions, detours)
        splits = (split for vertex in self._vertices for split in known.splits(vertex)) if depth else ()
        arguments = (
            Argument(conclusions, detours, split, cases)
            for split in splits
            if 0 < len(split.options) <= _MOST_OPTIONS
            and (cases := self.cases(known, split, needed - len(detours), depth - 1)) is not None
        )
        return min(arguments, key=lambda argument: argument.size, default=None)

    def cases(
        self, known: Knowledge, split: Split, needed: int, depth: int
    ) -> tuple[tuple[Deduction, Argument], ...] | None:
        """An argument for each case of the split, if each has one."""
        if self._budget <= 0:
            return None
        cases = [known.assuming(split, option) for option in split.options]
        self._budget -= sum(case.learned for _, case in cases)
        # A split that leaves every case where it was is seldom worth going into.
        if len(cases) > 1 and not any(case.contradiction or any(map(self._counts, case.detours)) for _, case in cases):
            return None
        argued = []
        for assumption, case in cases:
            if not (argument := next(filter(None, (self.argue(case, needed, d) for d in range(depth + 1))), None)):
                return None
            argued.append((assumption, argument))
        return tuple(argued)
