"""Each deduction in words, with what it lights on the board."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from spider_core.explain.facts import Fact, Line, edge_name, sentence
from spider_core.explain.tree.deductions import END, START, Claim, Deduction, Knowledge, Split
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide
from spider_core.model.wording import listed

# By a claim and a side. {0} is the vertex and {1} the other; for a split, {1} lists the options.
_SPLITS = {
    (Claim.LEAVES, START): "So it starts by going to {1}.",
    (Claim.LEAVES, END): "So its last token comes from {1}.",
    (Claim.ENTERED, START): "The first token to enter {0} comes from {1}.",
    (Claim.ENTERED, END): "The last token to leave {0} goes to {1}.",
    (Claim.GOES_ON, START): "The token that has come to {0} leaves it for {1}.",
}
_CASES = {
    (Claim.LEAVES, START): "Suppose that the token on {0} starts by going to {1}.",
    (Claim.LEAVES, END): "Suppose that the last token to reach {0} comes from {1}.",
    (Claim.ENTERED, START): "Suppose that the first token to enter {0} comes from {1}.",
    (Claim.ENTERED, END): "Suppose that the last token to leave {0} goes to {1}.",
    (Claim.GOES_ON, START): "Suppose that it leaves {0} for {1}.",
}
_CONCLUSIONS = {
    Claim.TWICE_WITH_FLOW: "So the first and the last slide at {at} are both {0} → {1}, with {between} in between. "
    "The flow needs only one of the two, so the other must be undone: a detour on {edge}.",
    Claim.TWICE_AGAINST_FLOW: "So the first and the last slide on {edge} are both {0} → {1}. "
    "The flow needs neither, so both must be undone: a second detour on {edge}.",
    Claim.RETURNS_EARLY: "Other slides at {0} are still to come, and the last is {1} → {0} again. "
    "So {edge} is crossed four times: a second detour.",
    Claim.NO_WAITING: "So the first slide at {0} is {0} → {1}, and the last is {1} → {0}. In between comes {between}, "
    "which a token on {1} would block. So the token cannot just wait on {1}: it has to leave early.",
    Claim.HEAD_ON: "That cannot be. Before {0} → {1}, the first token on {1} must have come and left, by {1} → {0}. "
    "The same holds the other way round, so neither slide can be first.",
}
_DETOURS = Claim.AGAINST_FLOW, Claim.TWICE_WITH_FLOW, Claim.TWICE_AGAINST_FLOW, Claim.RETURNS_EARLY
_SECOND = Claim.TWICE_AGAINST_FLOW, Claim.RETURNS_EARLY


class Wording:
    """`length` is the solution's, at whose end the board shows J."""

    def __init__(self, tree: Tree, knowledge: Knowledge, length: int) -> None:
        self._tree, self._flow, self._steps = tree, knowledge.flow, {START: 0, END: length}

    def case(self, split: Split, assumption: Deduction) -> Line:
        text = _CASES[assumption.claim, assumption.side].format(*self._ends(assumption))
        return replace(self._line(text, assumption, *self._lead_up(split), assumption), opens_case=True)

    def granted(self, ground: str, found: Deduction) -> Line:
        return self._line(f"{ground}, {self._outcome(found)}.", found)

    def likewise(self, detours: Sequence[Deduction]) -> Line:
        named = [f"a {'second ' * (found.claim in _SECOND)}detour on {self._edge(found)}" for found in detours]
        slides = tuple(self._slide(*found.slide) for found in detours)
        text = f"In the same way, this forces {listed(named, 6)}."
        return Line(Fact(text, slides[0][:1], tuple(map(self._tree.edge_of, slides))), arrows=slides)

    def deduction(self, found: Deduction, shuts: bool) -> Line:
        """With `shuts`, an only exit goes on to say that it keeps other tokens off."""
        (vertex, other), premises = self._ends(found), found.premises
        match found.claim:
            case Claim.ONLY_EXIT:
                return replace(
                    self._line(self._only_exit(found, shuts), found), shut=self._shut(found.vertex, premises)
                )
            case Claim.STUCK:
                *blocks, used = premises
                text = f"{self._use(found.vertex, found.side, used)} {self._blocked(found.vertex, blocks)}"
                line = self._line(f"{text} No other way is left.", found)
                return replace(line, arrows=(), shut=self._shut(found.vertex, blocks))
            case Claim.MOVES:
                text = f"No token can enter {other} while {vertex} is held, so the token on {vertex} has to move."
                return self._line(f"{self._use(found.other, START, premises[0])} {text}", found, premises[0])
            case Claim.LEAVES:
                by_exit = found.is_shown_by_its_exit
                use = self._use(found.other if by_exit else found.vertex, found.side, premises[1], is_held=not by_exit)
                return self._line(f"{use[:-1]}: {self._arrow(found)} does happen.", found)
            case Claim.GOES_ON:
                return self._line(f"From {vertex} it can only go back to {other}.", found, *premises, found)
            case Claim.AGAINST_FLOW:
                return self._line(self._against_flow(found), premises[0])
        return self._conclusion_line(found)

    def _conclusion_line(self, found: Deduction) -> Line:
        first, last = found.premises[0], found.premises[-1]
        shared = {found.vertex, found.other} & {last.vertex, last.other}
        words = {"edge": self._edge(found), "between": self._arrow(last), "at": self._name(min(shared))}
        text = _CONCLUSIONS[found.claim].format(*self._ends(found), **words)
        return self._line(text, found, *((last,) if found.claim is Claim.RETURNS_EARLY else (first, last)))

    def _only_exit(self, found: Deduction, shuts: bool) -> str:
        (vertex, other), slide = self._ends(found), self._arrow(found)
        if found.premises:
            text = f"{self._blocked(found.vertex, found.premises)} So its only way is {slide}."
        elif found.side == START:
            text = f"The token on {vertex} can only leave by {other}."
        else:
            text = f"Look at the end: the target {vertex} can only be filled from {other}."
        if not shuts:
            return text
        if found.side == START:
            return f"{text} Until it does, it keeps all others off {other}. So no slide uses {other} before {slide}."
        shut = f"Once {vertex} is filled for good, no token can enter {other}."
        return f"{text} {shut} So no slide uses {other} after the last {slide}."

    def _outcome(self, found: Deduction) -> str:
        """The claim without its reasons."""
        vertex, other = self._ends(found)
        if found.claim is Claim.LEAVES:
            return f"the slide {self._arrow(found)} happens"
        if found.claim is Claim.NO_WAITING:
            return f"the token on {vertex} goes to {other}, and cannot just wait there"
        if found.side == START:
            return f"the token on {vertex} can only start by going to {other}"
        return f"the last token to reach {vertex} can only come from {other}"

    def _blocked(self, token: int, blocks: Sequence[Deduction]) -> str:
        """Why some ways are shut to a token's first slide, or to a target's last."""
        name, ways = self._name(token), self._either(self._entered(block) for block in blocks)
        slides, has = listed(map(self._arrow, blocks), len(blocks)), "has" if len(blocks) == 1 else "have"
        if blocks[0].side == START:
            return f"The token on {name} cannot start by going to {ways}, since {slides} {has} to come first."
        cause = f"it would block {slides}, which {has} to come later"
        return f"The last token to reach {name} cannot come from {ways}: {cause}."

    def _use(self, vertex: int, side: int, evidence: Deduction, is_held: bool = False) -> str:
        """Why a vertex is used; if it `is_held`, as why its token moves."""
        name = self._name(vertex)
        if evidence.claim is Claim.MOVES:
            return f"The token on {name} has to move{'' if side == START else ', and one has to come back'}."
        cause = f"the flow needs {self._arrow(evidence)}" if evidence.claim is Claim.FLOW else None
        cause = cause or f"there is a slide {self._arrow(evidence)}"
        if is_held:
            effect = f"the token on {name} has to move" if side == START else f"a token has to reach {name}"
        else:
            effect = f"{name} is used"
        return sentence(f"{cause}, so {effect}")

    def _against_flow(self, found: Deduction) -> str:
        edge = self._edge(found)
        cause = f"The flow on {edge} goes the other way" if self._flow(*found.slide) else f"No flow crosses {edge}"
        return f"{cause}, so {self._arrow(found)} must be undone: a detour."

    def split(self, split: Split) -> Line:
        *blocks, used = split.premises
        is_held = split.claim is Claim.LEAVES
        parts = [] if split.claim is Claim.GOES_ON else [self._use(split.vertex, split.side, used, is_held)]
        if blocks:
            parts.append(self._blocked(split.vertex, blocks))
        parts.append(_SPLITS[split.claim, split.side].format(self._name(split.vertex), self._either(split.options)))
        if split.empty:
            verb = "starts" if split.side == START else "ends"
            parts.append(f"No token {verb} on the side of {self._either(split.empty)}.")
        options = [Deduction(split.claim, split.vertex, option, split.side) for option in split.options]
        line = self._line(" ".join(parts), options[0], *self._lead_up(split), *options)
        return replace(line, shut=self._shut(split.vertex, blocks))

    @staticmethod
    def _lead_up(split: Split) -> Sequence[Deduction]:
        """The board shows I, so a token that goes on needs an arrow for how it came."""
        return split.premises if split.claim is Claim.GOES_ON else ()

    def _line(self, text: str, found: Deduction, *shown: Deduction) -> Line:
        """At the start or the end, with an arrow for each slide that is `shown`: by default, its own."""
        slides = tuple(dict.fromkeys(self._slide(*each.slide) for each in shown or (found,)))
        lit = (self._tree.at(found.vertex),)
        edges = (self._tree.edge_of(self._slide(*found.slide)),) if found.claim in _DETOURS else ()
        return Line(Fact(text, lit, edges), self._steps[found.side], slides)

    def _shut(self, token: int, blocks: Sequence[Deduction]) -> tuple[Slide, ...]:
        ways = [(self._slide(token, self._entered(block)), block.side) for block in blocks]
        return tuple(slide if side == START else slide[::-1] for slide, side in ways)

    @staticmethod
    def _entered(block: Deduction) -> int:
        return block.vertex if block.claim is Claim.ENTERED else block.other

    def _slide(self, source: int, target: int) -> Slide:
        return self._tree.at(source), self._tree.at(target)

    def _name(self, vertex: int) -> str:
        return self._tree.name(self._tree.at(vertex))

    def _ends(self, found: Deduction) -> tuple[str, str]:
        return self._name(found.vertex), self._name(found.other)

    def _arrow(self, found: Deduction) -> str:
        return " → ".join(map(self._name, found.slide))

    def _edge(self, found: Deduction) -> str:
        return edge_name(self._tree, self._tree.at(max(found.vertex, found.other)))

    def _either(self, vertices: Iterable[int]) -> str:
        *others, last = [self._name(vertex) for vertex in vertices]
        return f"{', '.join(others)} or {last}" if others else last
