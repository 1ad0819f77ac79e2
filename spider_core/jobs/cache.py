"""A cache that is bounded in bytes, since one entry may be a hundred thousand times larger than another."""

import gc
import sys
import threading
from collections import OrderedDict
from collections.abc import Hashable
from types import BuiltinFunctionType, FunctionType, ModuleType
from typing import Any, NamedTuple

from spider_core import limits

# These belong to the program, and refer to all the rest of it.
_CODE = (type, FunctionType, BuiltinFunctionType, ModuleType)


def size_of(value: object) -> int:
    """The bytes of a value and of all that it refers to."""
    seen: set[int] = set()
    total, level = 0, [value]
    while level:
        unseen = {id(item): item for item in level if id(item) not in seen and not isinstance(item, _CODE)}
        seen.update(unseen)
        total += sum(map(sys.getsizeof, unseen.values()))
        level = gc.get_referents(*unseen.values())
    return total


class Entry(NamedTuple):
    """`size` includes the key's."""

    value: Any
    size: int


class Cache:
    """When it is full, the entry that was used longest ago goes. A value must not grow much once it is in."""

    def __init__(self, capacity: int) -> None:
        self.capacity, self.size = capacity, 0
        self._entries: OrderedDict[Hashable, Entry] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Entry | None:
        with self._lock:
            if entry := self._entries.get(key):
                self._entries.move_to_end(key)
            return entry

    def put(self, key: Hashable, value: object) -> Entry:
        """An entry that would push out more than half of the others is not kept."""
        entry = Entry(value, size_of((key, value)))
        with self._lock:
            if entry.size <= self.capacity / 2 and key not in self._entries:
                self._entries[key] = entry
                self.size += entry.size
            while self.size > self.capacity:
                self.size -= self._entries.popitem(last=False)[1].size
        return entry


CACHE = Cache(limits.CACHE_MEGABYTES * 2**20)
