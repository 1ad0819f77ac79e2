"""The `spider-slide` command. docs/command-line.md is its manual."""

import argparse
import math
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import spider_core
from spider_core import limits
from spider_core.explain.answer import case_facts, case_title, headline
from spider_core.exports.table import FORMATS, export_pieces
from spider_core.formats.reading import read_files
from spider_core.formats.text import write_text
from spider_core.formats.words import relocated, spelled
from spider_core.model.errors import FormatError, SpiderError
from spider_core.model.instance import Instance
from spider_core.solver.solution import Solution, solve

_EXAMPLES = """\
examples:
  spider-slide                                  start the app on this machine only
  spider-slide --host 0.0.0.0 --port 8080       serve a classroom
  echo "legs 2 1 1; I a1 b1; J a1 c1" | spider-slide solve -
  spider-slide solve graph.col graph.dat --json
  spider-slide check spider.txt slides.txt
  spider-slide export spider.txt --to gif -o spider.gif
  spider-slide hunt "in Case 3, D* > 0"

exit status: 0 for an answer, 1 for a sequence that is illegal or does not end at J, 2 for bad input"""


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        return int(options.run(options) or 0)
    except SpiderError as error:
        print(f"spider-slide: {error}", *getattr(error, "pointer", "").splitlines(), sep="\n  ", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _between(least: float, most: float, kind: type = int) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise argparse.ArgumentTypeError(f"must be {least} or more" if value < least else f"must be at most {most}")
        return value  # type: ignore[no-any-return]

    return number


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="spider-slide",
        description="Shortest token sliding on spiders. With no command, starts the app.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"spider-slide {spider_core.__version__}")
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: %(default)s)")
    parser.add_argument("--port", type=_between(1, 65535), help="default: 8501, or the next that is free")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.set_defaults(run=_serve)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    def command(name: str, run: Callable[[argparse.Namespace], int | None], purpose: str) -> argparse.ArgumentParser:
        examples = "\n".join(["examples:", *(line for line in _EXAMPLES.splitlines() if f"slide {name}" in line)])
        sub = commands.add_parser(
            name, help=purpose, description=purpose, epilog=examples, formatter_class=parser.formatter_class
        )
        sub.set_defaults(run=run)
        if name != "hunt":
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
    exporting.add_argument("--step", type=int, default=0, help="for svg, png, tikz and html (default: 0)")
    exporting.add_argument("-o", "--output", default="-", metavar="PATH", help="default: standard output")
    hunting = command("hunt", _hunt, "look for the smallest counterexamples to a claim")
    hunting.add_argument("claim", metavar="CLAIM")
    hunting.add_argument("--max-vertices", type=int, default=10, metavar="N", help="default: %(default)s")
    hunting.add_argument("--seconds", type=_between(0.1, math.inf, float), default=60, help="default: %(default)s")
    hunting.add_argument("--paths", action="store_true", help="include paths: one or two legs")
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
    return read_files([("" if name == "-" else name, _read(name)) for name in names], spare_tokens).instance()


def _write(pieces: Iterable[bytes], name: str = "-") -> None:
    try:
        if name == "-":
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        else:
            with Path(name).open("wb") as file:
                file.writelines(pieces)
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. Python would complain when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        raise FormatError(f"Cannot write {'the output' if name == '-' else name}: {error.strerror}.") from None


def _print(lines: Iterable[str]) -> None:
    _write(f"{line}\n".encode() for line in lines)


def _serve(options: argparse.Namespace) -> None:
    from spider_core.launcher import launch

    launch(options.host, options.port, open_browser=not options.no_browser)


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
    _print([report.verdict, *report.findings])
    return 0 if report.correct else 1


def _export(options: argparse.Namespace) -> None:
    if options.output == "-" and FORMATS[options.to].mime in ("image/png", "image/gif") and sys.stdout.isatty():
        raise FormatError(f"A picture cannot be shown in a terminal. Add: -o {FORMATS[options.to].file_name}")
    _write(export_pieces(solve(_instance(options.files)), options.to, options.step), options.output)


def _hunt(options: argparse.Namespace) -> None:
    result = spider_core.hunt(
        options.claim, max_vertices=options.max_vertices, seconds=options.seconds, paths=options.paths
    )
    examples = (f"{write_text(instance)}  # {headline(solve(instance))}" for instance in result.counterexamples)
    out_of_time = [] if result.complete or result.counterexamples else ["The time ran out; --seconds allows more."]
    _print([result.verdict, *examples, result.coverage, *out_of_time])
