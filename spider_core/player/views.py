"""What the browser is told to show. `contract.py` writes web/types.d.ts from these, so they are described once.

Vertices go by their index, and a sequence by its runs, so a view grows with the tree and not with the slides.
"""

from typing import Literal

from msgspec import Struct

from spider_core.player.action_names import ActionName

Point = tuple[float, float]
Tone = Literal["", "good", "alarm"]
Flag = Literal["detour", "wasted", "yours"]
Colour = Literal["edge", "ink", "muted", "border", "good"]
# What a drawing is laid out for. The phones are upright.
Display = Literal["wide", "short phone", "tall phone"]
Mode = Literal["I", "J", "legs", "slide"]
MarkKind = Literal[
    # On one vertex.
    "alarm", "badge", "box", "cross", "legal", "lock", "selected", "stays",
    # From one vertex to another.
    "arc", "attempt", "circular", "clash", "forced", "hint", "shut", "supposed",
    # On an edge, given by its two ends.
    "current", "detour", "flow", "wasted",
    # On a vertex or on an edge.
    "lit", "part",
]  # fmt: skip


class Data(Struct, frozen=True, omit_defaults=True):
    """A field that has its default is left out on the wire."""


class Lines(Data, frozen=True, tag="lines"):
    paths: list[list[Point]]
    width: float
    colour: Colour


class Dots(Data, frozen=True, tag="dots"):
    points: list[Point]
    radius: float
    colour: Colour


class LabelSet(Data, frozen=True):
    """The names that fit at one font height."""

    height: float
    labels: list[tuple[str, float, float]]


class Drawing(Data, frozen=True):
    """What Plotly draws, and the points that can be picked on it. The unit of length is one edge."""

    key: str
    kind: Literal["vertex", "state"]
    ids: list[str]
    points: list[Point]
    box: tuple[float, float, float, float]
    traces: list[Lines | Dots]
    labels: list[str] = []
    label_sets: list[LabelSet] = []
    inner: list[int] = []
    """Each vertex's neighbour on the way to the body; -1 for the body."""
    tag_points: list[Point] = []
    """Where a tag can stand beside each vertex's inner edge."""


class Mark(Data, frozen=True, array_like=True):
    kind: MarkKind
    at: list[int]
    text: str = ""


class Overlay(Data, frozen=True):
    key: str
    title: str
    meaning: str
    marks: list[Mark] = []
    on: bool = False


class Notice(Data, frozen=True):
    """Shown in place of the narration until the user does something else."""

    text: str
    tone: Tone = ""
    marks: list[Mark] = []


class Run(Data, frozen=True, array_like=True):
    source: int
    target: int
    length: int
    template: int
    helps: int


class Sequence(Data, frozen=True):
    """A new `key`, or `autoplay`, makes the player start afresh at `step`. `stop` marks the illegal slide after it."""

    key: str
    runs: list[Run]
    templates: list[str]
    onward: str
    opening: str
    closing: str
    flags: list[tuple[int, Flag]] = []
    step: int = 0
    autoplay: bool = False
    stop: list[Mark] = []


class Pieces(Data, frozen=True):
    """Tokens, in the order of their numbers, and targets."""

    start: list[int]
    target: list[int]


class LegalSlides(Data, frozen=True):
    """The user may slide tokens. `targets` has, for each token, where it may go after `step` slides."""

    step: int
    targets: list[tuple[int, list[int]]]


class LitText(Data, frozen=True):
    """Words, with the vertices and edges that they speak of. An edge goes by its outer end."""

    text: str
    vertices: list[int] = []
    edges: list[int] = []


class Button(Data, frozen=True, tag="button"):
    """A `minor` control goes behind the menu on a small screen."""

    name: ActionName
    label: str
    value: str = ""
    disabled: bool = False
    primary: bool = False
    pressed: bool | None = None
    minor: bool = False


class Option(Data, frozen=True, array_like=True):
    """The option gets a check mark if the browser remembers that `tick` was earned, as in "lesson rule"."""

    value: str
    label: str
    tick: str = ""


class Choice(Data, frozen=True, tag="choice"):
    """If no option has the `value`, the label is shown in its place."""

    name: ActionName
    label: str
    options: list[Option]
    value: str
    captioned: bool = False
    minor: bool = False


class Field(Data, frozen=True, tag="field"):
    """Its text is sent on leaving it, and on Enter, which also presses the button named by `submit`."""

    name: ActionName
    label: str
    value: str
    hint: str = ""
    columns: int = 12
    rows: int = 1
    submit: ActionName | None = None
    minor: bool = False


class Copy(Data, frozen=True, tag="copy"):
    """Copies the address of a page of the app; by default, of what is on screen."""

    label: str
    address: str = ""
    minor: bool = False


Control = Button | Choice | Field | Copy


class HeadlinePart(Data, frozen=True, array_like=True):
    """A line of a headline, split so that its number can be set large."""

    sign: str
    number: str
    words: str


class Panel(Data, frozen=True):
    headline: list[HeadlinePart] = []
    title: str = ""
    facts: list[LitText] = []
    tone: Tone = ""
    pointer: str = ""
    """Text with carets under its fault."""
    controls: list[Control] = []
    """The ways to answer or go on, which stay in sight on any screen."""


class ProofLine(Data, frozen=True):
    """One link in a chain of facts, within `depth` cases.

    It has `marks` and a `caption` for the board at `step`, on which the `moved` tokens are shown one slide further.
    """

    fact: LitText
    step: int = 0
    marks: list[Mark] = []
    depth: int = 0
    opens_case: bool = False
    cost: str = ""
    caption: str = ""
    moved: list[tuple[int, int]] = []


class ProofStep(Data, frozen=True):
    """`others` are the answers not taken, each with where it leads. `overlay` is shown meanwhile.

    The reason has `marks` for the board at `step`. Under it, `lead` introduces the `lines` that back it.
    """

    question: str
    answer: str
    reason: LitText
    overlay: str = ""
    others: list[tuple[str, str]] = []
    step: int = 0
    marks: list[Mark] = []
    lead: str = ""
    lines: list[ProofLine] = []
    controls: list[Control] = []


class Editor(Data, frozen=True):
    """A click places tokens or picks a vertex, by the mode. `leg_controls` act on the vertex that was picked."""

    mode: Mode
    legs: Field
    leg_prompt: str
    leg_controls: list[Control]


class Intro(Data, frozen=True):
    """What the game is, with ● and ○ for a token and a ring, and an offer to teach it."""

    text: str
    offer: Button


class Presentation(Data, frozen=True):
    """What Present adds to a board. A clicker presses `next` past the last step, and `previous` before the first."""

    caption: str = ""
    controls: list[Control] = []
    """Shown in place of the board's own."""
    previous: Button | None = None
    next: Button | None = None
    start: bool = False
    """Enter Present now. For one reply only."""


class Curve(Data, frozen=True):
    """The lengths for one token, two tokens and so on, of which the first `shown` are drawn."""

    lengths: list[int]
    shown: int


class LessonCard(Data, frozen=True):
    """Step `part` of a lesson's `parts`. In its text and in its board's notice, a [term] is being introduced."""

    title: str
    part: int
    parts: int
    text: str
    task: str
    controls: list[Control]
    previous: Button
    next: Button
    curve: Curve | None = None


class View(Data, frozen=True):
    """One board. `proof` is None if there is none to offer, and empty until it is asked for."""

    drawing: Drawing
    pieces: Pieces
    prompt: str = ""
    sequence: Sequence | None = None
    panel: Panel | None = None
    proof: list[ProofStep] | None = None
    overlays: list[Overlay] = []
    marks: list[Mark] = []
    notice: Notice | None = None
    controls: list[Control] = []
    editor: Editor | None = None
    legal_slides: LegalSlides | None = None
    picking: bool = False
    """A click picks a point, where it would otherwise lift a token."""
    playback: bool = True
    """Without it, the sequence only says where the tokens stand, and has no controls."""
    lesson: LessonCard | None = None
    legend: list[tuple[str, str]] = []
    intro: Intro | None = None
    presentation: Presentation | None = None
    earned: str = ""
    """The `tick` that the user has just earned."""


class ChecklistItem(Data, frozen=True):
    """It is ticked if it is `done`, or if the browser remembers that `tick` was earned."""

    value: str
    title: str
    tick: str = ""
    done: bool = False


class Checklist(Data, frozen=True):
    """Numbered tasks, of which the one with this `value` is open. A click presses `name` with the item's value.

    `controls` stay in sight beside the list.
    """

    name: ActionName
    label: str
    items: list[ChecklistItem]
    value: str
    controls: list[Control] = []
    counts_done: bool = True
    """The label is followed by how many are done."""


class Screen(Data, frozen=True):
    """A page below the top bar: tabs, a form, a message, a checklist, and the boards side by side.

    With `progress`, work is under way, and the browser asks again in a moment.
    """

    tabs: Choice | None = None
    form: list[Control] = []
    message: Panel | None = None
    progress: float | None = None
    checklist: Checklist | None = None
    boards: list[View] = []
