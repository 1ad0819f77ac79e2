"""No text of a mark covers a vertex's name or another mark's text, at any step of a proof in the gallery."""

import pytest
from playwright.sync_api import expect

from spider_core.teaching.gallery import GALLERY, gallery_title
from tests.browser.harness import TREE

TREES = [title for title, instance in GALLERY.items() if not instance.tree.is_spider]
SPIDERS = [title for title in GALLERY if title not in TREES]
# A text's box is taller than its letters, which fill the middle 60% or so.
WALK_THE_PROOF = """async (root) => {
    const texts = (selector) => [...root.querySelectorAll(selector)]
        .map((text) => ({ words: text.textContent, box: text.getBoundingClientRect() }))
        .filter(({ box }) => box.width);
    const overlap = ({ box: one }, { box: other }) => one.left < other.right && other.left < one.right
        && Math.abs(one.top + one.bottom - other.top - other.bottom) < 0.6 * (one.height + other.height);
    const next = root.querySelector(".ss-proof > .ss-button"), seen = new Set(), covered = new Set();
    // A change of size reaches the drawing a frame later.
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    for (let isLast = false; !isLast; next.click()) {
        const [labels, names] = [texts(".ss-mark text"), texts(".ss-plot text")];
        labels.forEach((label, place) => {
            seen.add(label.words);
            for (const other of [...names, ...labels.slice(0, place)])
                if (overlap(label, other)) covered.add(`${label.words} covers ${other.words}`);
        });
        isLast = next.textContent === "From the start";
    }
    return [[...seen], [...covered]];
}"""


@pytest.mark.parametrize("titles", [TREES, pytest.param(SPIDERS, marks=pytest.mark.slow)], ids=["trees", "spiders"])
def test_no_label_covers_a_name(visit, titles):
    page, board = visit("/" + TREE, (1024, 600))
    board.press("The proof", "tab")
    seen, covered = set(), {}

    def walk(title, screen):
        expect(board.settled().root.get_by_role("button", name="Next step")).to_be_attached()
        labels, overlaps = board.root.evaluate(WALK_THE_PROOF)
        seen.update(labels)
        covered.update({(title, screen): overlaps} if overlaps else {})

    def choose(title):
        page.get_by_label("Examples").select_option(label=gallery_title(title))

    walk(TREE, "small window")
    for title in titles:
        choose(title)
        walk(title, "small window")
    page.set_viewport_size({"width": 1366, "height": 768})
    for title in titles:
        choose(title)
        walk(title, "laptop")
        board.press("Present")
        walk(title, "Present")
        board.root.get_by_role("button", name="Exit").click()
    assert not covered
    assert {"+2", "1", *(["twice", "1st, 3rd"] if titles is TREES else [])} <= seen
