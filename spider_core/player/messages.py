"""What the browser and the server say to each other.

The server remembers nothing. The browser sends all that the user is in the middle of, its *state*, with the
*actions* taken since; the reply is the new state and what to show. So any request can simply be sent again.

For that, the same request must get the same reply. The browser therefore puts a random number, `chance`, into an
action when it is taken, and whatever is random is drawn from `Random(action.chance)`.
"""

from msgspec import field

from spider_core.player.action_names import ActionName
from spider_core.player.views import Control, Data, Display, Mode, Panel, Screen


class Open(Data, frozen=True, tag="open"):
    """The page was loaded with this query."""

    query: str
    chance: int = 0


class Press(Data, frozen=True, tag="press"):
    """A control was used. `step` is the one on the board, unless that was out of date; `overlays` are those on."""

    name: ActionName
    value: str = ""
    step: int | None = None
    overlays: list[str] = field(default_factory=list)
    chance: int = 0


class Pick(Data, frozen=True, tag="pick"):
    """A click on a point, by its id."""

    id: str
    mode: Mode = "slide"
    step: int | None = None


class Lift(Data, frozen=True, tag="lift"):
    """A click that was meant to take up a token."""

    id: str
    step: int | None = None


class Move(Data, frozen=True, tag="move"):
    """A token was dropped, by dragging or by a second click."""

    source: str
    target: str
    step: int | None = None


Action = Open | Press | Pick | Lift | Move


class Request(Data, frozen=True):
    """`held_drawings` are the keys of the drawings that the browser has."""

    page: str
    state: dict[str, str]
    actions: list[Action]
    display: Display
    held_drawings: list[str]


class Reply(Data, frozen=True, tag="reply"):
    """`changes` lists the keys of the state that changed, with null for one that is removed.

    `dialog` is the serial number of the open dialog. When it changes, the browser has Streamlit run again.
    """

    page: str
    address: str
    changes: dict[str, str | None]
    controls: list[Control]
    screen: Screen
    dialog: str = ""
    banner: Panel | None = None
    keeps_step: bool = False
    """The address also holds the step on the board."""
    terms: dict[str, str] = field(default_factory=dict)


class Wait(Data, frozen=True, tag="wait"):
    """Long work has begun, and no action has been applied. The browser asks again."""

    words: str
    progress: float


class FromStreamlit(Data, frozen=True):
    """The front page for students, if not the browser's own; and a dialog's result, to be applied once for its id."""

    students_home: str = ""
    action_id: str = ""
    action: Press | None = None


class ToStreamlit(Data, frozen=True):
    """All that a dialog is worked out from. `home` and `address`, joined, are the link to what is on screen."""

    page: str
    state: dict[str, str]
    home: str
    address: str
