"""What the explanation of a spider says is true of that spider, as worked out on a plain graph.

Each claim reads one kind of sentence as a user would. Random spiders have no symmetry to hide a swap of I and J.
"""

import random
import re
from functools import cache, cached_property
from pathlib import Path

import networkx as nx
import pytest

from spider_core import Instance, read_instance, solve
from spider_core.explain.answer import case_facts, case_title, headline
from spider_core.explain.hints import hints
from spider_core.explain.narration import run_template
from spider_core.explain.proof import argument
from spider_core.solver.case import SPIDER_CASES
from tests.oracle import independent_sets, names, reconfiguration_graph, tree_graph

COPIES = Path(__file__).parent / "explanations"
NAME = r"(?:v|[a-z]\d)"
LIST = rf"(?:none|{NAME}(?:(?:, | and ){NAME})*)"
CLAIMS = {}


def claim(pattern):
    return lambda check: CLAIMS.setdefault(pattern, check)


def listed(text):
    return set(re.findall(rf"\b{NAME}\b", text))


def explanation(solution):
    """Every word that Explore, the hints and the command line have for it."""
    lines = [headline(solution), case_title(solution), *case_facts(solution)]
    for step in argument(solution):
        lines += ["", f"{step.question} {step.answer}", f"  {step.reason.text}"]
        lines += [f"  Otherwise: {answer}. {outcome}" for answer, outcome in step.others]
    lines.append("")
    for run in solution.runs:
        slide = {"from": run.source, "to": solution.instance.tree.toward(run.source, run.target, 1)}
        lines.append(run_template(run).format(**slide, helps=run.helps, onward=""))
    if solution.length != 0:
        lines += [f"Hint: {fact.text}" for fact in hints(solution)[:3]]
    return "\n".join(lines) + "\n"


@cache
def states_of(legs, count):
    return reconfiguration_graph(tree_graph(legs), count)


class Truth:
    def __init__(self, instance):
        self.graph, self.sides = tree_graph(instance.legs), {"I": names(instance.start), "J": names(instance.target)}
        self.states = states_of(instance.legs, len(instance.start))

    @cached_property
    def length(self):
        return nx.shortest_path_length(self.states, self.sides["I"]).get(self.sides["J"])

    def leg(self, letter):
        return {node for node in self.graph if node[0] == letter}

    def counts(self, part):
        return [len(self.sides[side] & part) for side in "IJ"]

    def crowd(self, side):
        return self.sides[side] & set(self.graph["v"])

    def rigid(self, side):
        return frozenset.intersection(*nx.node_connected_component(self.states, self.sides[side]))

    def surplus(self, source, target):
        """The I tokens less the J tokens on the source's side of an edge."""
        cut = nx.restricted_view(self.graph, [], [(source, target)])
        start, end = self.counts(nx.node_connected_component(cut, source))
        return start - end


@claim(rf"(\d+) tokens? must cross from ({NAME}) to ({NAME})")
def travel(truth, count, source, target):
    return truth.graph.has_edge(source, target) and truth.surplus(source, target) == int(count)


@claim(r"The flows add up to M\* = (\d+)")
def flows(truth, total):
    return sum(abs(truth.surplus(*edge)) for edge in truth.graph.edges) == int(total)


@claim(r"[Ll]eg (\w)(, with the body,)? holds (\d) in I and (\d) in J")
def leg_counts(truth, leg, with_body, *counts):
    return truth.counts(truth.leg(leg) | ({"v"} if with_body else set())) == list(map(int, counts))


@claim(r"shut off leg (\w), which has (\d) tokens? and (\d) rings?")
def leg_counts_in_a_hint(truth, leg, *counts):
    return leg_counts(truth, leg, "", *counts)


@claim(rf"Next to the body in I: ({LIST})\. In J: ({LIST})\.")
def crowds(truth, *lists):
    return list(map(listed, lists)) == [truth.crowd(side) for side in "IJ"]


@claim(r"Who crowds the body\? (\d) in I, (\d) in J")
def crowd_sizes(truth, *counts):
    return list(map(int, counts)) == [len(truth.crowd(side)) for side in "IJ"]


@claim(r"the body, in ([IJ]) only")
def one_sided_crowd(truth, side):
    own, other = (len(truth.crowd(each)) for each in (side, "IJ".replace(side, "")))
    return other < min(own, 2)


@claim(rf"Rigid in I: ({LIST})\. In J: ({LIST})\.")
def rigid_tokens(truth, *lists):
    return list(map(listed, lists)) == [truth.rigid(side) for side in "IJ"]


@claim(rf"The assignment pairs ({NAME}|the body) with ({NAME}|the body)\.")
def pairing(truth, *ends):
    return all(end.replace("the body", "v") in truth.sides[side] for end, side in zip(ends, "IJ", strict=True))


@claim(r"[Ii]n ([IJ]), (?:so is leg (\w)|leg (\w) is packed)")
def packed(truth, side, *legs):
    leg = truth.leg("".join(legs))
    return len(leg) % 2 and truth.sides[side] & leg == {node for node in leg if int(node[1]) % 2}


@claim(r"[Ll]eg (\w) in ([IJ])\b")
def kept(truth, leg, side):
    return f"{leg}1" in truth.crowd(side)


@claim(r"the best takes (\d+) slides and the worst (\d+)")
def best_choice(truth, best, worst):
    return truth.length == int(best) < int(worst)


@claim(r"So (\d+) is a lower bound")
def lower_bound(truth, length):
    return truth.length == int(length)


@claim(rf"({NAME}) (?:slides|steps) (out|in) to ({NAME})")
def direction(truth, source, way, target):
    depth = nx.shortest_path_length(truth.graph, "v")
    return depth[target] - depth[source] == {"out": 1, "in": -1}[way]


@claim(r"(?:That is Case (\d)|(The spider is balanced)) \(Lemma (\d)")
def lemma(truth, case, is_balanced, number):
    """The paper's Lemmas 6, 8 and 9 are for at most 0, at most 1, and 2 or more tokens next to the body."""
    crowd = min(2, max(len(truth.crowd(side)) for side in "IJ"))
    return number == "7" if is_balanced else (case, number) == ("123"[crowd], "689"[crowd])


@cache
def explained():
    chance, found = random.Random(1), []
    for legs in ([4, 3, 1], [1, 3, 2, 1], [2, 5, 3], [3, 1, 4, 2], [1, 2, 1, 3, 1]):
        for count in (2, 3, 4):
            placements = sorted(map(sorted, independent_sets(tree_graph(legs), count)))
            instances = (Instance(legs, *chance.choices(placements, k=2)) for _ in range(60))
            found += [(instance, explanation(solve(instance))) for instance in instances]
    return found


@pytest.mark.parametrize("pattern", CLAIMS, ids=lambda pattern: CLAIMS[pattern].__name__)
def test_each_sentence_is_true(pattern):
    said = [(instance, match) for instance, text in explained() for match in re.finditer(pattern, text)]
    assert len(said) > 2, "The wording has changed, and the claim must follow it."
    for instance, match in said[:200]:
        assert CLAIMS[pattern](Truth(instance), *match.groups("")), f"{instance}: {match[0]}"


@pytest.mark.parametrize("case", SPIDER_CASES)
def test_the_checked_copy_of_each_case(case):
    """A copy opens with its instance. After a change of wording, read the new text through before it goes in."""
    written, _, copy = (COPIES / f"{case.replace('/', '-')}.txt").read_text(encoding="utf-8").partition("\n\n")
    solution = solve(read_instance(written))
    assert solution.case is case and explanation(solution) == copy
