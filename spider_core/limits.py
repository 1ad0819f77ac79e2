"""The sizes past which a request is refused. docs/limits.md gives the reasons."""

from collections import Counter

from spider_core.model.errors import LimitError
from spider_core.model.tree import Tree

DRAWN_VERTICES = 5_000
DRAWN_LEGS = 100
UPLOAD_MEGABYTES = 2
SEQUENCE_MEGABYTES = 1
FILE_MEGABYTES = 64
LINK_CHARACTERS = 48_000
GRAPH_VERTICES = 1_000_000

TREE_VERTICES = 1_000_000
TREE_SLIDES = 4_000_000

LISTED_SLIDES = 1_000_000
ANSWER_ENTRIES = 5_000_000
ANIMATED_SLIDES = 200
PLOTLY_FRAMES = 1_000
STRIP_SLIDES = 59
ARROWED_SLIDES = 99
REPEATED_SHAPES = 30_000
KEY_SLIDES = 300
SET_EXERCISES = 40
SET_CHARACTERS = 100_000
CAPTION_CHARACTERS = 120
HAND_IN_CHARACTERS = 1_000_000
UNDO_STEPS = 100

SEARCH_STATES = 200_000
SEARCH_SECONDS = 3.0
SEARCH_VERTICES = 5_000
GRAPH_STATES = 400
CLAIM_CHARACTERS = 300
HUNT_VERTICES = 16
HUNT_TREE_VERTICES = 14
APP_HUNT_SECONDS = 120
APP_HUNTS_AT_ONCE = 4
APP_JOBS_AT_ONCE = 6
APP_LARGE_REQUESTS_AT_ONCE = 4
APP_JOB_PATIENCE_SECONDS = 5.0
APP_EXPORT_MEGABYTES = 100
CACHE_MEGABYTES = 64
STATE_MEGABYTES = 7


def require_drawable(tree: Tree) -> None:
    if tree.size > DRAWN_VERTICES:
        found = f"{tree.size:,} vertices, and a drawing holds up to {DRAWN_VERTICES:,}"
    elif (most := max(Counter(tree.roots).values(), default=len(tree.legs))) > DRAWN_LEGS:
        found = f"{most:,} legs at one vertex, and a drawing holds up to {DRAWN_LEGS}"
    else:
        return
    kind, reach = ("spider", "any size") if tree.is_spider else ("tree", f"up to {TREE_VERTICES:,} vertices")
    raise LimitError(f"This {kind} has {found}. The command line solves {reach}: spider-slide solve FILE", part="legs")


def require_solvable(tree: Tree) -> None:
    if not tree.is_spider and tree.size > TREE_VERTICES:
        raise LimitError(
            f"This tree has {tree.size:,} vertices, and the limit is {TREE_VERTICES:,}. "
            "Only a spider, whose legs all grow from the body, can be of any size.",
            part="legs",
        )


def require_buildable(tree: Tree, slides: int) -> None:
    if not tree.is_spider and slides > TREE_SLIDES:
        raise LimitError(
            f"A shortest sequence has {slides:,} slides. On a tree that is no spider, up to {TREE_SLIDES:,} are listed."
        )


def require_listable(size: int) -> None:
    if size > GRAPH_VERTICES:
        raise LimitError(
            f"A graph given edge by edge can have {GRAPH_VERTICES:,} vertices, not {size:,}. "
            "The text and JSON forms take any size."
        )


def require_uploadable(size: int, megabytes: int = UPLOAD_MEGABYTES) -> None:
    if size > megabytes * 2**20:
        raise LimitError(
            f"The app reads up to {megabytes} MB here. The spider-slide command reads {FILE_MEGABYTES} MB."
        )


def require_set_size(exercises: int, characters: int = 0) -> None:
    """`characters` counts its instances in the text form."""
    if exercises > SET_EXERCISES:
        raise LimitError(f"A set holds up to {SET_EXERCISES} exercises, not {exercises:,}. Make it two sets.")
    if characters > SET_CHARACTERS:
        raise LimitError(
            f"The instances of a set can take {SET_CHARACTERS:,} characters as text, not {characters:,}. "
            "Use smaller ones, or shorter labels."
        )
