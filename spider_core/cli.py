"""The `spider-slide` command. docs/command-line.md is its manual."""

import argparse
import errno
import io
import math
import os
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path

import spider_core
from spider_core import limits
from spider_core.explain.answer import case_facts, case_title, headline
from spider_core.exports.registry import FORMATS, export_pieces
from spider_core.formats.exercise_sets.finding_links import read_set
from spider_core.formats.instance.text import write_text
from spider_core.formats.reading import read_files
from spider_core.formats.typed_text import relocated, spelled
from spider_core.model.errors import FormatError, SpiderError
from spider_core.model.exercises import ExerciseSet
from spider_core.model.instance import Instance
from spider_core.solver.solution import Solution, solve

_EXAMPLES = """\
examples:
  spider-slide                                  start the app on this machine only
  spider-slide --host 0.0.0.0 --port 8080       serve a classroom
  echo "legs 2 1 1; I a1 b1; J a1 c1" | spider-slide solve -
  echo "legs 3 2 2 2@a2; I a1 d2; J b1 c2" | spider-slide solve -
  spider-slide solve graph.col graph.dat --json
  spider-slide check spider.txt slides.txt
  spider-slide export spider.txt --to gif -o spider.gif
  spider-slide export spider.txt --to svg --step 2 --overlays flow,detours -o step2.svg
  spider-slide hunt "in Case 3, D* > 0"
  spider-slide hunt --trees "if rigid > 0 and reachable then D* = 0"
  spider-slide worksheet week4.txt -o sheet.html
  spider-slide worksheet week4.txt --key -o key.html
  spider-slide mark inbox.mbox --set week4.txt -o marks.csv

exit status: 0 for an answer, 1 for a sequence that is illegal or does not end at J, 2 for bad input"""


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A Windows code page lacks most letters that a label may have.
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        return int(options.run(options) or 0)
    except SpiderError as error:
        _tell(["\n  ".join([f"spider-slide: {error}", *getattr(error, "pointer", "").splitlines()])])
        return 2
    except KeyboardInterrupt:
        return 130


def _between(least: float, most: float, kind: type = int) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise argparse.ArgumentTypeError(f"must be {least} or more" if value < least else f"must be at most {most}")
        return value  # type: ignore[no-any-return]

    return number


def _items(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="spider-slide",
        description="Shortest token sliding on spiders and other trees. With no command, starts the app.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"spider-slide {spider_core.__version__}")
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: %(default)s)")
    parser.add_argument("--port", type=_between(1, 65535), help="default: 8501, or the next that is free")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument("--base-path", default="", metavar="PATH", help="serve under a sub-path, such as /spiders")
    parser.add_argument("--public-url", default="", metavar="URL", help="the address that browsers use, behind a proxy")
    parser.set_defaults(run=_serve)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    def command(name: str, run: Callable[[argparse.Namespace], int | None], purpose: str) -> argparse.ArgumentParser:
        examples = "\n".join(["examples:", *(line for line in _EXAMPLES.splitlines() if f"slide {name}" in line)])
        sub = commands.add_parser(
            name, help=purpose, description=purpose, epilog=examples, formatter_class=parser.formatter_class
        )
        sub.set_defaults(run=run)
        if name in ("solve", "check", "export"):
            sub.add_argument(
                "files", nargs="+", metavar="FILE", help="an instance, or a graph and its tokens; - is stdin"
            )
        return sub

    solving = command("solve", _solve, "print a shortest sequence")
    solving.add_argument("--json", action="store_true", help="print the result as JSON")
    checking = command("check", _check, "replay a sequence and judge it")
    checking.add_argument("sequence", metavar="SEQUENCE_FILE", help="slides, token sets or a CoRe answer")
    exporting = command("export", _export, "save the solution as a figure or a file")
    exporting.add_argument("--to", required=True, choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))
    exporting.add_argument("--step", type=int, default=0, help="for a format that shows one step (default: 0)")
    exporting.add_argument("--overlays", type=_items, metavar="NAMES", help="what to draw on it, such as flow,detours")
    hunting = command("hunt", _hunt, "look for the smallest counterexamples to a claim")
    hunting.add_argument("claim", metavar="CLAIM")
    hunting.add_argument("--max-vertices", type=int, default=10, metavar="N", help="default: %(default)s")
    hunting.add_argument("--seconds", type=_between(0.1, math.inf, float), default=60, help="default: %(default)s")
    hunting.add_argument("--paths", action="store_true", help="include paths: one or two legs")
    hunting.add_argument("--trees", action="store_true", help="include trees that are not spiders")
    printing = command("worksheet", _worksheet, "write a set's worksheet, as HTML to print")
    printing.add_argument("set", metavar="SET", help="a set's text file, or a file that holds its link; - is stdin")
    printing.add_argument("--key", action="store_true", help="write the answer key instead")
    marking = command("mark", _mark, "mark the hand-in links in any text, and write a table as CSV")
    marking.add_argument("files", nargs="+", metavar="FILE", help="a mailbox, a CSV or other text; - is stdin")
    marking.add_argument("--set", metavar="SET", help="the set to mark (default: the one handed in most often)")
    for writing in (exporting, printing, marking):
        writing.add_argument("-o", "--output", default="-", metavar="PATH", help="default: standard output")
    return parser


def _read(name: str) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    most = limits.FILE_MEGABYTES * 2**20 + 1
    try:
        if name == "-":
            return sys.stdin.buffer.read(most)
        with Path(name).open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise FormatError(f"Cannot read {name}: {error.strerror}.") from None


def _instance(names: list[str], spare_tokens: bytes | None = None) -> Instance:
    """A lone .col file takes the .dat file of the same name, if there is one."""
    tokens = Path(names[0]).with_suffix(".dat") if len(names) == 1 and names[0].lower().endswith(".col") else None
    names = [*names, str(tokens)] if tokens and tokens.is_file() else names
    reading = read_files([("" if name == "-" else name, _read(name)) for name in names], spare_tokens)
    _tell([*reading.account, *([f"spider-slide: {reading.warning}"] if reading.others else [])])
    return reading.instance()


def _tell(lines: Iterable[str]) -> None:
    """On standard error, which nobody may be reading."""
    with suppress(OSError):
        for line in lines:
            print(line, file=sys.stderr)


def _write(pieces: Iterable[bytes], name: str = "-") -> None:
    try:
        if name == "-":
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        else:
            with Path(name).open("wb") as file:
                file.writelines(pieces)
    except OSError as error:
        is_closed_pipe = isinstance(error, BrokenPipeError) or (name == "-" and error.errno == errno.EINVAL)  # Windows
        if not is_closed_pipe:
            raise FormatError(f"Cannot write {'the output' if name == '-' else name}: {error.strerror}.") from None
        # The reader has seen enough, as `head` does. Python would complain when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _print(lines: Iterable[str]) -> None:
    _write(f"{line}\n".encode() for line in lines)


def _serve(options: argparse.Namespace) -> None:
    from spider_core.serving.launcher import launch

    launch(
        options.host, options.port, not options.no_browser, base_path=options.base_path, public_url=options.public_url
    )


def _solve(options: argparse.Namespace) -> None:
    solution = solve(_instance(options.files))
    if options.json:
        _write(export_pieces(solution, "json"))
    else:
        _print(_solution_lines(solution))


def _solution_lines(solution: Solution) -> Iterator[str]:
    """The words are comments, so that the output is a sequence file."""
    yield from (f"# {line}" for line in (headline(solution), case_title(solution), *case_facts(solution)))
    name = solution.instance.name
    yield from (f"{spelled(name(source))} -> {spelled(name(target))}" for source, target in solution.slides())


def _check(options: argparse.Namespace) -> int:
    if options.sequence == "-" and "-" in options.files:
        raise FormatError("Only one of the files can be standard input.")
    sequence = _read(options.sequence)
    instance = _instance(options.files, sequence)
    try:
        report = spider_core.check_sequence(instance, sequence)
    except SpiderError as error:
        raise (error if options.sequence == "-" else relocated(error, options.sequence)) from None
    _tell(report.account)
    _print([report.verdict, *(finding for finding in report.findings if finding not in report.account)])
    return 0 if report.correct else 1


def _export(options: argparse.Namespace) -> None:
    solution = solve(_instance(options.files))
    with warnings.catch_warnings(record=True, action="always", category=UserWarning) as raised:
        pieces = export_pieces(solution, options.to, options.step, overlays=options.overlays)
        if options.output == "-" and sys.stdout.isatty():
            first = next(pieces, b"")
            if b"\0" in first:
                raise FormatError(f"A picture cannot be shown in a terminal. Add: -o {FORMATS[options.to].file_name}")
            pieces = chain([first], pieces)
        _write(pieces, options.output)
    _tell(dict.fromkeys(f"spider-slide: {' '.join(str(warning.message).split())}" for warning in raised))


def _hunt(options: argparse.Namespace) -> None:
    result = spider_core.hunt(
        options.claim,
        max_vertices=options.max_vertices,
        seconds=options.seconds,
        paths=options.paths,
        trees=options.trees,
    )
    examples = (
        f"{write_text(instance)}  # {headline(solve(instance)).rstrip('.')}. {refutation}"
        for instance, refutation in zip(result.counterexamples, result.refutations, strict=True)
    )
    out_of_time = [] if result.complete or result.counterexamples else ["The time ran out; --seconds allows more."]
    _print([result.verdict, *examples, result.coverage, *out_of_time])


def _worksheet(options: argparse.Namespace) -> None:
    from spider_core.teaching.worksheet import sheet_and_key

    sheet, key = sheet_and_key(read_set(_read(options.set)))
    _write([(key if options.key else sheet).encode()], options.output)


def _mark(options: argparse.Namespace) -> None:
    from spider_core.teaching.marking import mark_class

    own = read_set(_read(options.set)) if options.set else ExerciseSet()
    files = [("" if name == "-" else name, _read(name)) for name in options.files]
    marking = mark_class(files, own, own.key if options.set else "")
    _write([marking.csv()], options.output)
    _tell([*marking.problems, marking.summary])
