"""The moves as a table for spreadsheets."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import count, pairwise

from spider_core.formats.typed_text import Row, at_line, numbered_lines
from spider_core.model.errors import quoted
from spider_core.model.rule import detour_steps
from spider_core.solver.solution import Solution

_HEADER = re.compile(
    r'^(?=.*\bfrom\b)(?=.*\bto\b)(?:.*[,;\t])? *"?(?:from|to)"? *([,;\t])', re.IGNORECASE | re.MULTILINE
)


def spreadsheet_text(name: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running a label as a formula."""
    return "'" + name if name.lstrip()[:1] in "=+-@'" else name


def _row(cells: Iterable[object]) -> str:
    row = io.StringIO()
    csv.writer(row).writerow(cells)
    return row.getvalue()


def write_csv(solution: Solution) -> Iterator[str]:
    tree = solution.instance.tree
    detours = detour_steps(solution.detours)
    # Excel reads UTF-8 only after a byte-order mark.
    mark = "" if all(label.isascii() for label in tree.labels or ()) else "\ufeff"
    yield mark + _row(["step", "from", "to", "reason", "detour"])
    steps = count(1)
    for run in solution.runs:
        names = (spreadsheet_text(tree.name(vertex)) for vertex in tree.path(run.source, run.target))
        for (source, target), step in zip(pairwise(names), steps, strict=False):
            yield _row([step, source, target, run.reason, "yes" if step in detours else "no"])


def read_csv(text: str, notes: list[str]) -> list[Row] | None:
    """The (from, to) of each row, or None if the text has no such columns."""
    header = _HEADER.search(text[:2000])
    if header is None:
        return None
    skipped = text.count("\n", 0, header.start())
    reader = csv.reader(io.StringIO(text[header.start() :]), delimiter=header[1])
    try:
        rows = [(reader.line_num + skipped, row) for row in reader if any(cell.strip() for cell in row)]
    except csv.Error:
        raise at_line(reader.line_num + skipped, "this is not valid CSV: a quotation mark is never closed.") from None
    titles = [cell.strip().lower() for cell in rows[0][1]]
    if "from" not in titles or "to" not in titles:
        return None
    for line, above in numbered_lines(text[: header.start()]):
        if re.search("->|→", above.partition("#")[0]):
            raise at_line(line, "this slide stands above the table's header. Move it into the table.")
        if re.match(r"[\s\"]*\w", above):
            notes.append(f"Line {line}, {quoted(above.strip())}, was skipped: it stands above the table's header.")
    columns = titles.index("from"), titles.index("to")
    moves = []
    for line, row in rows[1:]:
        if re.match(r"#(\s|$)", row[0]):
            continue
        if len(row) <= max(columns):
            raise at_line(line, "this row has no from and to.")
        moves.append(Row(line, [row[column].removeprefix("'") for column in columns]))
    return moves
