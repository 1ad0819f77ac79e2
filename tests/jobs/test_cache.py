import gc
import tracemalloc

from spider_core.activities.tab_state import TabState
from spider_core.jobs import results
from spider_core.jobs.cache import Cache, size_of
from spider_core.player.messages import Open


def test_the_entry_that_was_used_longest_ago_goes_first():
    cache = Cache(3.5 * size_of(("a", bytes(1000))))
    for key in "abc":
        cache.put(key, bytes(1000))
    cache.get("a")
    cache.put("d", bytes(1000))
    cache.put("too large", bytes(3000))
    assert [key for key in ("a", "b", "c", "d", "too large") if cache.get(key)] == ["a", "c", "d"]


def test_what_many_users_leave_behind_stays_within_the_capacity(monkeypatch):
    def visit(user):
        labels = str([f"{user} {vertex} {'x' * 150}" for vertex in range(10)]).replace("'", '"')
        tab = TabState("explore", {})
        tab.act(Open(f"legs=3,3,3&I=a1,b1&J=a3,c1&labels={labels}"))
        assert tab.screen("wide").boards[0].sequence.runs

    visit(0)
    monkeypatch.setattr(results, "CACHE", Cache(100_000))
    tracemalloc.start()
    for user in range(1, 13):
        visit(user)
    gc.collect()
    kept = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert 50_000 < kept < 150_000
