"""The steps of the proof for a tree's detours: each where it happens, why it is needed, and what they add up to."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from spider_core.explain.facts import Arrow, Fact, Line, Step, edge_name
from spider_core.explain.narration import slide_name
from spider_core.explain.tree.alternatives import Alternative, OurDetour, our_detours, without
from spider_core.explain.tree.argument_lines import ArgumentLines
from spider_core.explain.tree.cases import Account, Accounts
from spider_core.explain.tree.deductions import Deduction, NthDetour
from spider_core.explain.tree.wording import Wording
from spider_core.model.rule import detours_by_edge
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted, listed
from spider_core.solver.solution import Solution
from spider_core.solver.tree.numbering import NumberedInstance

DETOURS_A_PAGE = 12
_NAMED_IN_A_SUM = 8
_QUESTION = "Is the flow enough?"
_BY_THE_THEOREM = (
    "The solver has compared every way to choose each vertex's first and last slide, which by the theorem for trees "
    "settles it."
)


def no_detour_step(solution: Solution) -> Step:
    moved = tuple(sorted(solution.instance.start ^ solution.instance.target))
    reason = Fact("The tokens can take turns so that every slide goes with the flow.", moved)
    return Step("bound", _QUESTION, "Yes", reason, "assignment", (("No", "Find the cheapest detours"),))


class TreeArgument:
    """For a solution with detours. Where they are many, one `page` of them is argued."""

    def __init__(self, solution: Solution, page: int) -> None:
        self._solution, self._tree = solution, solution.instance.tree
        self._detours = our_detours(solution)
        self._accounts = Accounts(NumberedInstance(solution.instance), map(self._numbered, self._detours))
        self._wording = Wording(solution, self._accounts.knowledge)
        self._shown: set[Deduction] = set()
        shown = islice(enumerate(self._detours), page * DETOURS_A_PAGE, (page + 1) * DETOURS_A_PAGE)
        self.steps = [self._overview_step(), *(self._detour_step(*numbered) for numbered in shown)]

    def why_not_shorter(self, flow_edges: tuple[Vertex, ...]) -> tuple[Fact, tuple[Line, ...]]:
        """The sum, line by line, if the arguments cover every detour."""
        solution, accounts = self._solution, self._accounts.separate
        edges, length = tuple(detours_by_edge(solution.detours)), counted(solution.length or 0, "slide")
        if sum(len(account.ours) for account in accounts) < len(self._detours):
            text = f"{_BY_THE_THEOREM} Each needs {len(self._detours):,} detours or more, so none beats {length}."
            return Fact(text, (), edges), ()
        text = (
            f"Add up what every sequence must do. No slide is counted twice, so none has fewer than {length}. "
            "This one has just that many."
        )
        flow = Line(Fact("The slides that the flow needs.", (), flow_edges), cost=f"{solution.m_star:,}")
        total = Line(Fact("At least, in every sequence.", (), (*flow_edges, *edges)), cost=f"= {solution.length:,}")
        return Fact(text, (), edges), (flow, *map(self._sum_line, accounts), total)

    def _numbered(self, detour: OurDetour) -> NthDetour:
        return NthDetour(self._tree.index(detour.edge), detour.nth)

    def _overview_step(self) -> Step:
        text = (
            "Tokens get in each other's way, so some edges are crossed one way and then back, on top of their flow. "
            "Two such slides cancel, and are a detour. This sequence makes "
            f"{counted(len(self._detours), 'detour')}, which is {2 * len(self._detours):,} slides."
        )
        text += f" Up to {DETOURS_A_PAGE} are explained at a time." * (len(self._detours) > DETOURS_A_PAGE)
        reason = Fact(text, (), tuple(detours_by_edge(self._solution.detours)))
        return Step("bound", _QUESTION, "No", reason, "detours", (("Yes", "M* slides would do"),))

    def _detour_step(self, number: int, detour: OurDetour) -> Step:
        numbered, (reason, slide) = self._numbered(detour), _where_it_happens(self._solution, detour)
        is_forced = numbered in self._accounts.knowledge.detours
        other = None if is_forced else without(self._solution, detour)
        is_open = not is_forced and (other is not None or detour.nth > 1)
        is_told = any(numbered in account.ours for account in self._accounts.separate)
        account = self._accounts.add(numbered, is_open)
        answer = "Not without another" if is_open else "No"
        if other:
            answer = "Yes, but it saves nothing" if other.length == self._solution.length else "Yes, but it costs more"
            reason += self._where_the_cost_moves(other)
        if not account:
            reason += f"No short chain of facts was found for this one. {_BY_THE_THEOREM}"
        return Step(
            f"detour-{number}",
            f"Could {self._named(numbered, 'the')} be avoided?",
            answer,
            reason,
            "flow",
            step=detour.there,
            arrows=(slide,),
            lead=self._lead(account, numbered, is_told) if account else "",
            lines=self._lines(account) if account and not is_told else (),
            avoidable=number if other else None,
        )

    def _lines(self, account: Account) -> tuple[Line, ...]:
        """Cases end with what they have in common; and where they count several detours, begin with it too."""
        argument, count = ArgumentLines(account, self._wording, self._shown), len(account.ours)
        self._shown |= argument.told
        if not account.argument.split:
            return tuple(argument.lines)
        claim = self._sum_line(account).fact
        makes = f"{claim.text[0].lower()}{claim.text[1:]}"
        aim = f"That would save slides. But the lines below count afresh, and show that every sequence makes {makes}"
        end = f"So every case that can happen costs at least {counted(count, 'detour')}, which is {2 * count} slides."
        return (*[Line(replace(claim, text=aim))] * (count > 1), *argument.lines, Line(replace(claim, text=end)))

    def _where_the_cost_moves(self, other: Alternative) -> str:
        also = "also " * (other.length == self._solution.length)
        moved = listed((edge_name(self._tree, edge) for edge in dearer_edges(self._solution, other)), 3)
        return f"The best sequence without it {also}takes {counted(other.length, 'slide')}: the cost moves to {moved}."

    def _lead(self, account: Account, detour: NthDetour, is_told: bool) -> str:
        if is_told:
            return f"This one is counted in the cases for {self._named(account.ours[0], 'the')}."
        if others := [self._named(other, "the") for other in account.ours if other != detour]:
            spare = next((other for other in account.argument.all_detours if other not in account.ours), None)
            fewer = self._named(spare, "a single") if spare and len(others) == 1 else "fewer detours"
            return f"Could {fewer} replace both this one and {listed(others, 2)}?"
        if account.argument.all_detours == [*account.ours]:
            return "Why every sequence makes it:"
        return "Why every sequence makes it, or another in its place:"

    def _named(self, detour: NthDetour, article: str = "a") -> str:
        return f"{article} {'second ' * (detour.nth > 1)}detour on {edge_name(self._tree, self._tree.at(detour.edge))}"

    def _sum_line(self, account: Account) -> Line:
        detours, count = account.argument.all_detours, len(account.ours)
        names = [self._named(detour) for detour in detours]
        text = listed(names, len(names)) if count == len(names) else ", or ".join(names)
        if 1 < count < len(names):
            text = f"at least {count} of these: {listed(names, _NAMED_IN_A_SUM)}"
        edges = tuple(self._tree.at(edge) for edge, _ in detours)
        return Line(Fact(f"{text[0].upper()}{text[1:]}.", (), edges), cost=f"+{2 * count}")


def dearer_edges(solution: Solution, other: Alternative) -> list[Vertex]:
    """Those on which the alternative makes more detours than the solution."""
    ours = detours_by_edge(solution.detours)
    return [edge for edge, slides in detours_by_edge(other.detours).items() if slides > ours.get(edge, 0)]


def _where_it_happens(solution: Solution, detour: OurDetour) -> tuple[Fact, Arrow]:
    """With the token that it lets by: the next one to come beside the vertex that was left."""
    tree, slides = solution.instance.tree, islice(solution.slides(), detour.there - 1, None)
    left, entered = next(slides)
    later, stands, passes = _next_beside(tree, left, slides)
    text = (
        f"Slide {detour.there:,}, {slide_name(tree, (left, entered))}, clears {tree.name(left)}. That lets token "
        f"{_token_on(solution, stands, detour.there)} get onto {tree.name(passes)} at slide {detour.there + later:,}. "
        f"Slide {detour.back:,} crosses back, and cancels slide {detour.there:,}."
    )
    return Fact(text, (stands,), (detour.edge,)), Arrow(left, entered)


def _token_on(solution: Solution, vertex: Vertex, step: int) -> int:
    """The number of the token that rests there after that many slides."""
    numbers = {token: number for number, token in enumerate(solution.instance.initial, 1)}
    for run in solution.runs:
        if (step := step - run.length) < 0:
            break
        numbers[run.target] = numbers.pop(run.source)
    return numbers[vertex]


def _next_beside(tree: Tree, vertex: Vertex, slides: Iterator[Slide]) -> tuple[int, Vertex, Vertex]:
    """The next slide to enter a neighbour of the vertex: how many slides on, where its token is now, and where to."""
    beside, origins = set(tree.neighbours(vertex)), dict[Vertex, Vertex]()
    for count, (source, target) in enumerate(slides, 1):
        origins[target] = origins.pop(source, source)
        if target in beside:
            return count, origins[target], target
    raise AssertionError("A shortest sequence makes no detour in vain.")
