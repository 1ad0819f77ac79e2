"""Marking a class: a row for each hand-in, and a *mark* for each of its answers.

Nothing in a link is taken on trust but the name and the hints. Each answer is replayed, and held against the solver.
"""

import csv
import io
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import cache, partial
from typing import NamedTuple

from spider_core import jobs
from spider_core.formats.sequence.moves_csv import spreadsheet_text
from spider_core.model.errors import FormatError, quoted
from spider_core.model.exercises import Answer, ExerciseSet
from spider_core.model.rule import after, replay
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution, solve
from spider_core.teaching.received_hand_ins import Collected, collect


class Outcome(StrEnum):
    SHORTEST = "shortest"
    LONGER = "longer"
    RIGHTLY_IMPOSSIBLE = "rightly impossible"
    WRONGLY_IMPOSSIBLE = "wrongly impossible"
    ILLEGAL = "illegal"
    UNFINISHED = "unfinished"
    NOT_TRIED = "not tried"


class Mark(NamedTuple):
    """`extra` is the number of slides beyond the fewest."""

    outcome: Outcome
    extra: int = 0
    hints: int = 0

    @property
    def is_best(self) -> bool:
        return self.outcome in (Outcome.SHORTEST, Outcome.RIGHTLY_IMPOSSIBLE)

    @property
    def is_done(self) -> bool:
        return self.is_best or self.outcome is Outcome.LONGER

    def __str__(self) -> str:
        return f"longer by {self.extra:,}" if self.extra else self.outcome.value


def mark(solution: Solution, answer: Answer) -> Mark:
    """Slides that reach J count, even after a wrong claim that none do."""
    instance, extra = solution.instance, 0
    slides, violation = replay(instance.tree, instance.start, answer.slides)
    if violation:
        outcome = Outcome.ILLEGAL
    elif after(instance.start, slides) == instance.target:
        extra = len(slides) - (solution.length or 0)
        outcome = Outcome.LONGER if extra else Outcome.SHORTEST
    elif answer.says_impossible:
        outcome = Outcome.WRONGLY_IMPOSSIBLE if solution.reachable else Outcome.RIGHTLY_IMPOSSIBLE
    else:
        outcome = Outcome.UNFINISHED if slides else Outcome.NOT_TRIED
    return Mark(outcome, extra, answer.hints)


class Row(NamedTuple):
    """`student` is the name that was typed, or else where the link was found. `code` opens the hand-in in Check."""

    student: str
    source: str
    marks: tuple[Mark, ...]
    code: str


class Marking(NamedTuple):
    """`problems` are sentences about links. `sets` describes, by its key, each set that something was handed in for."""

    exercise_set: ExerciseSet
    rows: list[Row]
    problems: list[str]
    sets: dict[str, str]

    @property
    def summary(self) -> str:
        hardest = self.hardest_first()[0]
        marked = f"Marked {counted(len(self.rows), 'hand-in')} for {_described(self.exercise_set)}."
        if len(self.exercise_set.exercises) == 1 or hardest["Best answer"] == len(self.rows):
            return marked
        return f"{marked} The class found {quoted(hardest['Exercise'], 200)} hardest."

    def table(self) -> list[dict[str, str | int]]:
        """A row for each student. The columns of the exercises go by their headings."""
        return [
            {
                "Student": row.student,
                "Done": sum(one.is_done for one in row.marks),
                "Hints": sum(one.hints for one in row.marks),
                **{self.exercise_set.heading(number): str(one) for number, one in enumerate(row.marks, 1)},
                "Found in": row.source,
            }
            for row in self.rows
        ]

    def hardest_first(self) -> list[dict[str, str | int]]:
        """A row for each exercise. One is harder if fewer gave a best answer, then if fewer got it done."""
        columns = enumerate(zip(*(row.marks for row in self.rows), strict=True), 1)
        rows: list[dict[str, str | int]] = [
            {
                "Exercise": self.exercise_set.heading(number),
                "Best answer": sum(one.is_best for one in marks),
                "Longer": sum(one.outcome is Outcome.LONGER for one in marks),
                "Wrong or unfinished": sum(not one.is_done and one.outcome is not Outcome.NOT_TRIED for one in marks),
                "Not tried": sum(one.outcome is Outcome.NOT_TRIED for one in marks),
                "Hints": sum(one.hints for one in marks),
            }
            for number, marks in columns
        ]
        return sorted(rows, key=lambda row: (row["Best answer"], row["Longer"], -int(row["Hints"])))

    def csv(self) -> bytes:
        """With a byte-order mark, without which Excel does not read UTF-8."""
        table, text = self.table(), io.StringIO()
        rows = [*table[:1], *(row.values() for row in table)]
        csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(
            [spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
        )
        return text.getvalue().encode("utf-8-sig")


def mark_class(
    files: Sequence[tuple[str, bytes | str]], own: ExerciseSet, key: str = "", progress: jobs.Progress = None
) -> Marking:
    """Marks the set with that `key`; by default `own`, or if nobody handed that in, the one that most did."""
    collected = collect(files, progress)
    counts = Counter(one.key for one in collected.received)
    if not counts:
        advice = "A hand-in link has “check?handin=” in it; Play gives one when a puzzle is done."
        raise FormatError(" ".join(["There is no hand-in to mark here.", *(collected.problems[:3] or [advice])]))
    sets = collected.sets | {own.key: own}
    commonest = counts.most_common(1)[0][0]
    key = key or (own.key if own.key in counts else commonest)
    if key not in counts:
        raise FormatError(f"No hand-in here is for that set. The commonest is {_described(sets[commonest])}.")
    problems = list(collected.problems)
    rows = list(_rows(collected, key, problems))
    descriptions = {other: f"{_described(sets[other])}: {count:,} handed in" for other, count in counts.most_common()}
    return Marking(sets[key], rows, problems, descriptions)


def _described(exercise_set: ExerciseSet) -> str:
    return f"{quoted(exercise_set.title or 'Untitled')}, of {counted(len(exercise_set.exercises), 'exercise')}"


def _rows(collected: Collected, key: str, problems: list[str]) -> Iterator[Row]:
    """Two students may share a name, so a second hand-in gets a row too."""
    # Many students give the same answer.
    markers = [cache(partial(mark, solve(instance))) for instance, _ in collected.sets[key].exercises]
    seen: Counter[str] = Counter()
    for one in collected.received:
        student = one.hand_in.name or one.source
        whose = f"{one.source}: the hand-in" + (f" of {quoted(student)}" if one.hand_in.name else "")
        if one.key != key:
            problems.append(f"{whose} is for another set, {_described(one.hand_in.exercise_set)}.")
            continue
        seen[student.casefold()] += 1
        if (count := seen[student.casefold()]) > 1:
            student = f"{student} ({count})"
            problems.append(f"{whose} is not the first under that name. Its row is {quoted(student, 200)}.")
        marks = tuple(marker(answer) for marker, answer in zip(markers, one.hand_in.answers, strict=True))
        if one.is_plain and not marks[0].is_done and marks[0].outcome is not Outcome.ILLEGAL:
            problems.append(f"{whose} stops short of J. Its link may have been cut.")
        yield Row(student, one.source, marks, one.code)
