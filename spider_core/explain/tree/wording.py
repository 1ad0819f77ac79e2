"""Each deduction in words, with what it shows on the board. Tokens go by their numbers on the board."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from spider_core.explain.facts import Arrow, Fact, Line, edge_name, sentence
from spider_core.explain.tree.deductions import END, START, Claim, Deduction, Knowledge, Split
from spider_core.model.rule import violation
from spider_core.model.vertex import Slide
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution

# By a claim and a side. {0} is the vertex and {1} the other; for a split, {1} lists the options.
_SPLITS = {
    (Claim.LEAVES, START): "So it starts by going to {1}.",
    (Claim.LEAVES, END): "So its last token comes from {1}.",
    (Claim.ENTERED, START): "The first token to enter {0} comes from {1}.",
    (Claim.ENTERED, END): "The last token to leave {0} goes to {1}.",
    (Claim.GOES_ON, START): "Now take the second slide of {token}. Once its way is clear, it goes from {0} to {1}.",
}
_CASES = {
    (Claim.LEAVES, START): "{token} starts by going to {1}",
    (Claim.LEAVES, END): "the last token to reach {0} comes from {1}",
    (Claim.ENTERED, START): "the first token to enter {0} comes from {1}",
    (Claim.ENTERED, END): "the last token to leave {0} goes to {1}",
    (Claim.GOES_ON, START): "the second slide of {token} is {0} → {1}",
}
_CAPTIONS = {
    START: "The start of any sequence: the tokens stand on I.",
    END: "The end of any sequence: the tokens stand on J.",
}
_DETOURS = Claim.AGAINST_FLOW, Claim.TWICE_WITH_FLOW, Claim.TWICE_AGAINST_FLOW, Claim.RETURNS_EARLY
_SECOND = Claim.TWICE_AGAINST_FLOW, Claim.RETURNS_EARLY


class Wording:
    def __init__(self, solution: Solution, knowledge: Knowledge) -> None:
        self._instance, self._tree, self._flow = solution.instance, solution.instance.tree, knowledge.flow
        self._steps = {START: 0, END: solution.length or 0}
        self._numbers = {self._tree.index(token): number for number, token in enumerate(self._instance.initial, 1)}

    def split(self, split: Split) -> Line:
        *blocks, used = split.premises
        is_held, name = split.claim is Claim.LEAVES, self._name(split.vertex)
        parts = [] if split.claim is Claim.GOES_ON else [sentence(self._use(split.vertex, split.side, used, is_held))]
        if blocks:
            parts.append(self._blocked(split.vertex, blocks))
        options = self._either(split.options)
        parts.append(_SPLITS[split.claim, split.side].format(name, options, token=self._mover(split)))
        if split.empty:
            verb = "starts" if split.side == START else "ends"
            parts.append(f"No token {verb} on the side of {self._either(split.empty)}.")
        ways = [Deduction(split.claim, split.vertex, option, split.side) for option in split.options]
        line = replace(self._line(" ".join(parts), ways[0], *ways), shut=self._shut(split.vertex, blocks))
        return self._one_step_out(line, used) if split.claim is Claim.GOES_ON else line

    def supposition(self, split: Split, assumption: Deduction) -> str:
        return _CASES[assumption.claim, assumption.side].format(*self._ends(assumption), token=self._mover(split))

    def case(self, split: Split, assumption: Deduction) -> Line:
        line = replace(self._line(f"Suppose that {self.supposition(split, assumption)}.", assumption), opens_case=True)
        return self._one_step_out(line, split.premises[0]) if split.claim is Claim.GOES_ON else line

    def granted(self, ground: str, found: Deduction) -> Line:
        """The claim without its reasons."""
        vertex, other = self._ends(found)
        if found.claim is Claim.LEAVES:
            return self._line(f"{ground}, the slide {self._arrow(found)} happens.", found)
        if found.claim is Claim.NO_WAITING:
            text = f"{ground}, {self._token(found.vertex)} goes to {other}, and cannot just wait there."
            return self._one_step_out(self._line(text, found), found)
        if found.side == START:
            return self._line(f"{ground}, {self._token(found.vertex)} can only start by going to {other}.", found)
        return self._line(f"{ground}, the last token to reach {vertex} can only come from {other}.", found)

    def likewise(self, detours: Sequence[Deduction]) -> Line:
        named = [f"a {'second ' * (found.claim in _SECOND)}detour on {self._edge(found)}" for found in detours]
        slides = [self._slide(*found.slide) for found in detours]
        fact = Fact(f"In the same way, this forces {listed(named, 6)}.", slides[0][:1], tuple(map(max, slides)))
        return Line(fact, arrows=tuple(Arrow(*slide) for slide in slides))

    def deduction(self, found: Deduction, shuts: bool) -> Line:
        """With `shuts`, an only exit goes on to say that it keeps other tokens off."""
        (vertex, other), premises = self._ends(found), found.premises
        match found.claim:
            case Claim.ONLY_EXIT:
                line = self._line(self._only_exit(found, shuts), found)
                return replace(line, shut=self._shut(found.vertex, premises))
            case Claim.STUCK:
                *blocks, used = premises
                text = f"{sentence(self._use(found.vertex, found.side, used))} {self._blocked(found.vertex, blocks)}"
                line = self._line(f"{text} No other way is left.", found)
                return replace(line, arrows=(), shut=self._shut(found.vertex, blocks))
            case Claim.MOVES:
                text = f"No token can enter {other} while {vertex} is held, so {self._token(found.vertex)} has to move."
                return self._line(f"{sentence(self._use(found.other, START, premises[0]))} {text}", found, premises[0])
            case Claim.LEAVES:
                by_exit = found.is_shown_by_its_exit
                use = self._use(found.other if by_exit else found.vertex, found.side, premises[1], is_held=not by_exit)
                return self._line(sentence(f"{use}: {self._arrow(found)} does happen"), found)
            case Claim.AGAINST_FLOW:
                return self._line(self._against_flow(found), found)
            case Claim.TWICE_WITH_FLOW | Claim.TWICE_AGAINST_FLOW:
                return self._crossed_twice(found)
        return self._about_waiting(found)

    def _only_exit(self, found: Deduction, shuts: bool) -> str:
        (vertex, other), slide = self._ends(found), self._arrow(found)
        if found.side == END:
            last = f" That token shuts {other} for good, so the last token to leave {other} goes to {vertex}." * shuts
            if found.premises:
                return f"{self._blocked(found.vertex, found.premises)} So it comes from {other}.{last}"
            return f"Look at the end: the last token to reach {vertex} can only come from {other}.{last}"
        token = self._token(found.vertex)
        first = f" It blocks {other} until it goes, so the first slide onto {other} is {slide}." * shuts
        if found.premises:
            return f"{self._blocked(found.vertex, found.premises)} So {token} has to make room, by {slide}.{first}"
        return sentence(f"{token}, on {vertex}, can only leave by {other}") + first

    def _blocked(self, vertex: int, blocks: Sequence[Deduction]) -> str:
        """Why some ways are shut to a token's first slide, or to a target's last."""
        name, ways = self._name(vertex), [self._entered(block) for block in blocks]
        if blocks[0].side == START:
            first, verb = ("slide there is", "that is") if len(blocks) == 1 else ("slides there are", "those are")
            slides = listed(map(self._arrow, blocks), len(blocks))
            cannot = sentence(f"{self._token(vertex)}, on {name}, cannot start by going to {self._either(ways)}")
            return f"{cannot} The first {first} {slides}, and {verb} blocked as long as {name} is held."
        (way, goal), *others = (map(self._name, block.slide) for block in blocks)
        text = (
            f"If the last token to reach {name} came from {way}, it would shut {way} for good, and be the last to "
            f"leave it. But that one goes to {goal}."
        )
        return text + "".join(f" Nor can it come from {way}, whose last token goes to {goal}." for way, goal in others)

    def _use(self, vertex: int, side: int, evidence: Deduction, is_held: bool = False) -> str:
        """Why a vertex is used; if it `is_held`, as why its token moves."""
        name = self._name(vertex)
        if evidence.claim is Claim.MOVES:
            return f"{self._token(vertex)} has to move{'' if side == START else f', and {name} is filled again'}"
        if is_held:
            effect = f"{self._token(vertex)} has to move" if side == START else f"a token has to reach {name}"
        else:
            effect = f"some token does {'enter' if side == START else 'leave'} {name}"
        return f"{self._needed(evidence)}, so {effect}"

    def _needed(self, evidence: Deduction) -> str:
        return f"{'the flow needs' if evidence.claim is Claim.FLOW else 'there is a slide'} {self._arrow(evidence)}"

    def _against_flow(self, found: Deduction) -> str:
        edge = self._edge(found)
        cause = f"The flow on {edge} goes the other way" if self._flow(*found.slide) else f"No flow crosses {edge}"
        return f"{cause}, so {self._arrow(found)} must be undone: a detour."

    def _crossed_twice(self, found: Deduction) -> Line:
        slide, edge, between = self._arrow(found), self._edge(found), found.premises[-1]
        if found.claim is Claim.TWICE_AGAINST_FLOW:
            text = f"So the first and the last slide on {edge} are both {slide}."
            return self._line(
                f"{text} The flow needs neither, so both must be undone: a second detour on {edge}.", found
            )
        (junction,) = {*found.slide} & {*between.slide}
        text = (
            f"So the first and the last slide at {self._name(junction)} are both {slide}. They are two different "
            f"slides, since {self._needed(between)} in between. "
            f"The flow needs only one of the two, so the other must be undone: a detour on {edge}."
        )
        again = Arrow(*self._slide(*found.slide), "twice"), Arrow(*self._slide(*between.slide))
        return replace(self._line(text, found), arrows=again)

    def _about_waiting(self, found: Deduction) -> Line:
        """Rule 6, and what becomes of the token that cannot wait."""
        if found.claim is Claim.HEAD_ON:
            return self._head_on(found)
        no_waiting = found if found.claim is Claim.NO_WAITING else found.premises[0]
        (home, aside), token = self._ends(no_waiting), self._token(no_waiting.vertex)
        out = self._slide(*no_waiting.slide)
        if found.claim is Claim.GOES_ON:
            return self._one_step_out(self._line(f"Its second slide can only be {aside} → {home}.", found), no_waiting)
        if found.claim is Claim.RETURNS_EARLY:
            text = (
                f"That makes two crossings of {self._edge(found)}. Others have yet to pass {home}, so its last slide, "
                f"{aside} → {home}, is still to come: a third. With no flow, {self._edge(found)} is crossed equally "
                "often each way, so there is a fourth: a second detour."
            )
            arrows = Arrow(*out, "1st, 3rd"), Arrow(*out[::-1], "2nd, 4th")
            return replace(self._line(text, found), arrows=arrows)
        between = found.premises[-1]
        text = (
            f"So the first slide at {home} is {home} → {aside}, and the last is {aside} → {home}. In between, "
            f"{self._needed(between)}, and a token on {aside} would block {home}. "
            f"So {token} cannot just wait on {aside}: it has to leave early."
        )
        return self._one_step_out(replace(self._line(text, found), shut=(self._slide(*between.slide),)), found)

    def _head_on(self, found: Deduction) -> Line:
        """The premises are the two tokens' reasons for not waiting."""
        ours, theirs = found.premises[:2]
        text = "That cannot be, since one of these two second slides has to come first."
        for first, second in ((ours, theirs), (theirs, ours)):
            home, aside = self._ends(second)
            text += (
                f" If it is that of {self._token(first.vertex)}, then {self._token(second.vertex)} has made one slide "
                f"at most: it is on {home} or {aside}, and blocks {self._name(first.other)} → {aside}."
            )
        crossing = self._slide(*found.slide)
        homes = tuple(self._tree.at(each.vertex) for each in (ours, theirs))
        arrows = tuple(Arrow(*self._slide(*each.slide), is_context=True) for each in (ours, theirs))
        return Line(Fact(text, homes), arrows=arrows, shut=(crossing, (crossing[1], crossing[0])))

    def _one_step_out(self, line: Line, no_waiting: Deduction) -> Line:
        """With the token that cannot wait on the vertex where it would, if it can get there from I at once."""
        slide = self._slide(*no_waiting.slide)
        kept = (arrow for arrow in line.arrows if arrow[:2] != slide)
        line = replace(line, arrows=tuple(dict.fromkeys((Arrow(*slide, is_context=True), *kept))))
        if violation(self._tree, self._instance.start, slide):
            return line
        caption = f"The start of any sequence, with {self._token(no_waiting.vertex)} drawn one slide further."
        return replace(line, moved=(slide,), caption=caption)

    def _line(self, text: str, found: Deduction, *shown: Deduction) -> Line:
        """At the start or the end, with an arrow for each slide that is `shown`: by default, its own."""
        arrows = tuple(Arrow(*self._slide(*each.slide)) for each in shown or (found,))
        edges = (max(self._slide(*found.slide)),) if found.claim in _DETOURS else ()
        fact = Fact(text, (self._tree.at(found.vertex),), edges)
        return Line(fact, self._steps[found.side], _CAPTIONS[found.side], arrows)

    def _shut(self, token: int, blocks: Sequence[Deduction]) -> tuple[Slide, ...]:
        ways = [(self._slide(token, self._entered(block)), block.side) for block in blocks]
        return tuple(slide if side == START else (slide[1], slide[0]) for slide, side in ways)

    @staticmethod
    def _entered(block: Deduction) -> int:
        return block.vertex if block.claim is Claim.ENTERED else block.other

    def _mover(self, split: Split) -> str:
        """The token of I that a split is about, if it is about one."""
        if split.claim is Claim.GOES_ON:
            return self._token(split.premises[0].vertex)
        return self._token(split.vertex) if (split.claim, split.side) == (Claim.LEAVES, START) else ""

    def _token(self, start: int) -> str:
        return f"token {self._numbers[start]}"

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
