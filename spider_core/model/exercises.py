"""A teacher's *set* of exercises, and what a student *hands in* for it."""

import hashlib
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide


class Exercise(NamedTuple):
    instance: Instance
    caption: str = ""


class ExerciseSet(NamedTuple):
    title: str = ""
    exercises: tuple[Exercise, ...] = ()

    @property
    def key(self) -> str:
        """The same for the same puzzles in the same order, so that mending a caption keeps everyone's work."""
        puzzles = [(one.tree.spelling, sorted(one.start), sorted(one.target)) for one, _ in self.exercises]
        return hashlib.blake2s(repr(puzzles).encode(), digest_size=6).hexdigest()

    def heading(self, number: int) -> str:
        """Exercises are numbered from 1."""
        caption = self.exercises[number - 1].caption
        return f"Exercise {number}: {caption}" if caption else f"Exercise {number}"


class Answer(NamedTuple):
    """The slides need not be legal, nor the claim true."""

    slides: tuple[Slide, ...] = ()
    says_impossible: bool = False
    hints: int = 0


class HandIn(NamedTuple):
    """One answer for each exercise."""

    exercise_set: ExerciseSet
    answers: tuple[Answer, ...]
    name: str = ""
