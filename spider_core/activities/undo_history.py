"""The undo history, kept in the tab's state."""

from spider_core import limits
from spider_core.formats.instance.link import Fields
from spider_core.formats.typed_text import whole_number

_PREFIX = "undo."
# The browser sends the whole history with every click, so its size is bounded.
_MOST_CHARACTERS = 200_000


class History:
    """A stack of texts. Each is a field with a fixed number, so that a push adds one field and renames none."""

    def __init__(self, fields: Fields, most_characters: int = _MOST_CHARACTERS) -> None:
        self._most_characters = most_characters
        numbers = {whole_number(key.removeprefix(_PREFIX)): key for key in fields if key.startswith(_PREFIX)}
        self._texts = {number: fields[numbers[number]] for number in sorted(filter(None, numbers))}

    def __bool__(self) -> bool:
        return bool(self._texts)

    def push(self, text: str) -> None:
        texts = self._texts
        texts[max(texts, default=0) + 1] = text
        while len(texts) > 1 and (
            len(texts) > limits.UNDO_STEPS or sum(map(len, texts.values())) > self._most_characters
        ):
            del texts[min(texts)]

    def pop(self) -> str:
        return self._texts.popitem()[1]

    def fields(self) -> Fields:
        return {f"{_PREFIX}{number}": text for number, text in self._texts.items()}
