"""An argument as lines: which of its facts are told, in what order, and within which cases."""

from collections.abc import Sequence
from dataclasses import replace

from spider_core.explain.facts import Arrow, Line
from spider_core.explain.tree.cases import Account, Argument, supporting
from spider_core.explain.tree.deductions import Claim, Deduction
from spider_core.explain.tree.wording import Wording

# Along a leg, a chain can be thousands of facts long, all alike.
_LONGEST_CHAIN = 7
_CONTRADICTIONS = Claim.STUCK, Claim.HEAD_ON
# These go on the same line as their last premise, if that has just been told.
_SEQUELS = Claim.AGAINST_FLOW, Claim.RETURNS_EARLY, Claim.HEAD_ON


class ArgumentLines:
    """The `lines` of one argument. What was `shown_before` is not derived again, and `told` is what this one adds."""

    def __init__(self, account: Account, wording: Wording, shown_before: set[Deduction]) -> None:
        argument, self._needed = account.argument, len(account.ours)
        self._wording, self._shown_before = wording, shown_before
        # For each case around the line at hand, its words and its arrows.
        self._cases: list[tuple[str, tuple[Arrow, ...]]] = []
        self.lines: list[Line] = []
        self.told: set[Deduction] = set()
        self._latest: Deduction | None = None
        self._has_shown_how = False
        premises = [premise for part in argument.parts() if part.split for premise in part.split.premises]
        stated = supporting([*premises, *(found for part in argument.parts() for found in part.conclusions)])
        self._shutting = {*premises, *(premise for found in stated for premise in _shutting_premises(found))}
        # What holds in every case is said before the first of them.
        for premise in premises:
            if not premise.depth:
                self._tell(premise, 0)
        self._tell_argument(argument, 0, 0)

    def _tell_argument(self, argument: Argument, depth: int, counted: int) -> None:
        """The cases around it have `counted` detours already."""
        self._tell_conclusions(argument.conclusions[::-1], depth, counted)
        if not (split := argument.split):
            return
        for premise in split.premises:
            self._tell(premise, depth)
        self._add(self._wording.split(split), depth)
        has_cases = len(argument.cases) > 1
        for assumption, within in argument.cases:
            if has_cases:
                line = self._wording.case(split, assumption)
                self._cases[depth:] = [(self._wording.supposition(split, assumption), line.arrows)]
                self._add(line, depth + 1)
            self.told.add(assumption)
            self._latest = assumption
            self._tell_argument(within, depth + has_cases, counted + len(argument.detours))

    def _tell_conclusions(self, conclusions: Sequence[Deduction], depth: int, counted: int) -> None:
        """Where a case has several detours, the first is derived, once, and the others are only named."""
        derived = len(conclusions) if len(conclusions) < 2 else int(not self._has_shown_how)
        for found in conclusions[:derived]:
            self._tell(found, depth)
            cost = "impossible" if found.claim in _CONTRADICTIONS else self._cost(counted + 1)
            self.lines[-1] = replace(self.lines[-1], cost=cost)
        if named := conclusions[derived:]:
            self._has_shown_how = True
            line = replace(self._wording.likewise(named), step=self.lines[-1].step)
            self._add(replace(line, cost=self._cost(counted + len(conclusions))), depth, joins=not derived)

    def _cost(self, detours: int) -> str:
        """In slides. Where a case needs several detours, a running total."""
        if self._needed == 1:
            return "+2"
        return f"+{2 * detours} {'in all' if detours == self._needed else 'so far'}"

    def _tell(self, found: Deduction, depth: int, remoteness: int = 0) -> None:
        """Its premises first. The flow is on the board, and is named where it is needed."""
        if found in self.told or found.claim is Claim.FLOW:
            return
        self.told.add(found)
        if found.premises and found.claim in (Claim.ONLY_EXIT, Claim.NO_WAITING) and found in self._shown_before:
            self._add(self._wording.granted("As shown before", found), depth)
        elif found.premises and found.claim in (Claim.ONLY_EXIT, Claim.LEAVES) and remoteness >= _LONGEST_CHAIN:
            self._add(self._wording.granted("By more facts like those below", found), depth)
        else:
            for premise in _premises_to_tell(found):
                self._tell(premise, depth, remoteness + 1)
            line = self._wording.deduction(found, shuts=found in self._shutting)
            self._add(line, depth, joins=found.claim in _SEQUELS and self._latest is found.premises[-1])
            self._latest = found

    def _add(self, line: Line, depth: int, joins: bool = False) -> None:
        """As a new line, or as the end of the last one. The board also shows the cases that it lies within."""
        if joins:
            line = _joined(self.lines.pop(), line)
        if cases := self._cases[:depth]:
            drawn = {*(arrow[:2] for arrow in line.arrows), *line.shut}
            supposed = dict.fromkeys(
                arrow._replace(is_context=True) for _, arrows in cases for arrow in arrows if arrow[:2] not in drawn
            )
            caption = f"Supposing that {', and that '.join(words for words, _ in cases)}."
            line = replace(line, caption=caption, arrows=(*supposed, *line.arrows))
        self.lines.append(replace(line, depth=depth))
        self._latest = None


def _joined(first: Line, second: Line) -> Line:
    """Where the second draws a slide again, or rules it out, it has the last word."""
    redrawn = {*(arrow[:2] for arrow in second.arrows), *second.shut}
    arrows = (*(arrow for arrow in first.arrows if arrow[:2] not in redrawn), *second.arrows)
    moved = () if second.shut else first.moved
    fact, shut = first.fact + second.fact, first.shut + second.shut
    return replace(first, fact=fact, arrows=arrows, shut=shut, moved=moved, cost=second.cost)


def _premises_to_tell(found: Deduction) -> Sequence[Deduction]:
    """Where a slide in between shows that the vertex is used, its only exits need not be shown to be taken."""
    if found.claim not in (Claim.NO_WAITING, Claim.TWICE_WITH_FLOW):
        return found.premises
    *outermost, between = found.premises
    return [*(slide.premises[0] if slide.premises else slide for slide in outermost), between]


def _shutting_premises(found: Deduction) -> Sequence[Deduction]:
    """Those whose point is that a token keeps the others off its only exit."""
    if found.claim is Claim.TWICE_WITH_FLOW:
        return [premise for premise in _premises_to_tell(found) if premise.vertex not in found.premises[-1].slide]
    return found.premises if found.claim in (Claim.ONLY_EXIT, Claim.STUCK) or found.is_shown_by_its_exit else ()
