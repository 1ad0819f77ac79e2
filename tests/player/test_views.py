import msgspec

from spider_core import Instance, solve
from spider_core.player import contract
from spider_core.player.boards import solution_view


def test_the_browsers_types_are_those_of_python():
    """After a change, run `python -m spider_core.player.contract`; tsc then finds the JavaScript that must follow."""
    assert contract.TYPES_FILE.read_text(encoding="utf-8") == contract.declarations()


def test_the_view_grows_with_runs_not_slides():
    near, far = (solution_view(solve(Instance([900, 900, 1], ["a900"], [end]))) for end in ("a890", "b900"))
    assert len(msgspec.json.encode(far.sequence)) < 1.3 * len(msgspec.json.encode(near.sequence))


def test_the_overlays_add_up():
    for instance, sums in (
        (Instance([6, 3, 3], ["a1", "a3", "a5", "b1", "b3"], ["a1", "a3", "a5", "c1", "c3"]), [8, 6]),
        (Instance([3, 2, 1, "1@a1"], ["b1", "c1", "d1"], ["a1", "a3", "c1"]), [5, 6]),
    ):
        marks = {overlay.key: overlay.marks for overlay in solution_view(solve(instance)).overlays}
        assert [sum(int(mark.text) for mark in marks[key]) for key in ("flow", "detours")] == sums
