"""Plotly figures, and what IPython is given to show. test_meaning.py reads their pictures."""

import pytest
from plotly.graph_objects import Figure

from spider_core import Instance, SpiderError, limits, solve, to_plotly
from spider_core.explain.answer import case_title
from tests.exports.reading import Reading, svg_parts

INSTANCE = Instance([4, 3, 2], ["a1", "a4", "b1"], ["a3", "b3", "c2"])
FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])


def walk(slides):
    return solve(Instance([slides], ["v"], [f"a{slides}"]))


def test_a_figure_has_the_answer_and_a_slider_step_for_each_frame():
    solution = solve(INSTANCE)
    figure = to_plotly(solution)
    assert isinstance(figure, Figure) and len(figure.frames) == solution.length + 1
    assert [list(step.args[0]) for step in figure.layout.sliders[0].steps] == [[frame.name] for frame in figure.frames]
    title = figure.layout.title
    assert f"{solution.m_star} that any route needs (M*) + {solution.d_star} of detour (D*)" in title.text
    assert title.subtitle.text.replace("<br>", " ") == case_title(solution)
    assert [figure.data[place] for place in figure.frames[0].traces] == list(figure.frames[0].data)


def test_named_traces_have_the_tokens_and_targets_on_their_vertices():
    traces = {trace.name: trace for trace in to_plotly(solve(INSTANCE)).data}
    name_at = dict(
        zip(zip(traces["vertices"].x, traces["vertices"].y, strict=True), traces["vertices"].hovertext, strict=True)
    )
    for name, expected in (("token", ["a1", "a4", "b1"]), ("ring (J)", ["a3", "b3", "c2"])):
        assert [name_at[point] for point in zip(traces[name].x, traces[name].y, strict=True)] == expected


def test_an_impossible_or_empty_instance_has_one_frame():
    for instance in (Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]), Instance([1], [], [])):
        assert len(to_plotly(solve(instance)).frames) == 1


def test_the_limit_on_frames_is_exact(monkeypatch):
    monkeypatch.setattr(limits, "PLOTLY_FRAMES", 5)
    assert len(to_plotly(walk(4)).frames) == 5
    with pytest.raises(SpiderError, match=r"up to 5 frames, and this sequence needs 6\. The HTML player"):
        to_plotly(walk(5))


@pytest.mark.parametrize(
    ("given", "cause"), [(walk(1000), "1,000 frames"), (walk(10**9), "drawing"), (INSTANCE, "solve")]
)
def test_what_cannot_be_plotted_is_refused(given, cause):
    with pytest.raises(SpiderError, match=cause):
        to_plotly(given)


def test_a_solution_shows_its_answer_and_an_instance_does_not():
    solved, plain = (shown._repr_mimebundle_(include=None, exclude=None) for shown in (solve(FIGURE_1), FIGURE_1))
    words = [text for _, text in Reading(svg_parts(solved["image/svg+xml"])).texts("ink")]
    assert words == ["4 slides = 2 that any route needs (M*) + 2 of detour (D*)", case_title(solve(FIGURE_1))]
    assert solved["text/plain"] == "; ".join(words) and plain["text/plain"] == repr(FIGURE_1)
    picture = Reading(svg_parts(plain["image/svg+xml"]))
    assert (picture.marked("disc", "token"), picture.marked("ring", "ring")) == ({"a1", "b1"}, {"a1", "c1"})
    assert not picture.texts("ink") and not picture.all("line", "band")


def test_what_is_too_large_to_draw_shows_a_line_of_text():
    solution, size = walk(10**9), "1,000,000,001 vertices and 1 token, too large to draw"
    assert solution.instance._repr_mimebundle_() == {"text/plain": size}
    ((kind, line),) = solution._repr_mimebundle_().items()
    assert kind == "text/plain" and line.startswith("1,000,000,000 slides") and line.endswith(size)
