"""One line for each slide: why it happens, or why it cannot."""

from collections.abc import Iterable

from spider_core.model.rule import Cause, Violation
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Slide, Vertex
from spider_core.model.wording import counted, listed
from spider_core.solver.given_sequence import TriedSolution
from spider_core.solver.runs import Reason, Run

PLAIN_SLIDE = "{from} slides to {to}."
_WHY = {
    Reason.TRY: PLAIN_SLIDE,
    Reason.STEP_ON: "{from} steps onto the body: where it stood, it would block everyone else.",
    Reason.OUTWARD: "{from} slides out to {to}{onward}: outward moves go first, to make room.",
    Reason.ACROSS: "{from} slides to {to}{onward}: ",
    Reason.INWARD: "{from} slides in to {to}{onward}: inward moves wait until nothing else has to pass.",
    Reason.STEP_OFF: "{from} steps to {to}, filling the place that was cleared at the start.",
    Reason.RETURN: "{from} steps in to {to}, now that the body is no longer needed.",
    Reason.MAKE_WAY: "{from} slides to {to}{onward}, starting a detour: this edge will be crossed back.",
    Reason.TRAVEL: "{from} slides to {to}{onward}: the flow needs a token to cross this edge.",
    Reason.COME_BACK: "{from} slides to {to}{onward}, ending a detour: this edge was crossed the other way before.",
}


def run_template(run: Run) -> str:
    """The line for every slide of a run. The player fills in the names, so the words do not grow with the slides.

    {from} and {to} are the slide's ends, {helps} is `run.helps`, and {onward} reads ", heading for X" until the
    run's last slide.
    """
    if run.reason is Reason.PUSH:
        if run.helps is None:
            return "{from} steps out to {to} to clear the way through the body."
        purpose = "has room to step out" if run.source.depth > 1 else "can cross the body"
        return "{from} steps out to {to} so that {helps} " + purpose + "."
    if run.reason is Reason.MAKE_WAY and run.helps is not None:
        return "{from} slides to {to}{onward}: a detour that makes way for {helps}."
    if run.reason is Reason.ACROSS:
        if run.source == BODY:
            return _WHY[run.reason] + "the token on the body goes first, to the farthest open target."
        if run.target == BODY:
            return _WHY[run.reason] + "the body is filled last, once everyone has crossed."
        return _WHY[run.reason] + "the nearest spare token crosses to the farthest open target."
    return _WHY[run.reason]


ONWARD = ", heading for {end}"


def try_summary(tried: TriedSolution) -> str:
    best = f"the shortest sequence has {tried.best.length:,}" if tried.reachable else "no sequence leads from I to J"
    return f"A try of {counted(tried.length, 'slide')}; {best}"


def slide_name(tree: Tree, slide: Slide) -> str:
    return f"{tree.name(slide[0])} → {tree.name(slide[1])}"


def tokens_on(tree: Tree, tokens: Iterable[Vertex]) -> str:
    names = tree.names(tokens)
    return f"the token{'s' if len(names) > 1 else ''} on {listed(names)}"


def violation_words(tree: Tree, violation: Violation) -> str:
    differing = listed(tree.names(violation.vertices))
    if violation.slide is None:
        if violation.cause is Cause.NOT_START:
            return f"The first token set is not I: they differ at {differing}."
        if not violation.vertices:
            return "The next token set is the same as this one: nothing moves."
        return f"The next token set is not one move from this one: they differ at {differing}."
    source, target = map(tree.name, violation.slide)
    if violation.cause is Cause.NO_TOKEN:
        cause = f"there is no token on {source}"
    elif violation.cause is Cause.NO_EDGE:
        cause = f"there is no edge between {source} and {target}, so this is a jump, not a slide"
    else:
        cause = f"{target} is next to {tokens_on(tree, violation.vertices)}"
    return f"{slide_name(tree, violation.slide)} is illegal: {cause}."
