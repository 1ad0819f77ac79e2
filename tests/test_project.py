"""The docs' examples run, and nothing depends on the locale."""

import ast
import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import spider_core

ROOT = Path(__file__).parent.parent
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCES = [file for folder in ("spider_core", "pages", "tests", "benchmarks") for file in (ROOT / folder).rglob("*.py")]


def text_of(file):
    return file.read_text(encoding="utf-8")


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return [pytest.param(found, id=page.name) for page in DOCS if (found := pattern.findall(text_of(page)))]


@pytest.mark.parametrize("examples", blocks("pycon"))
def test_python_examples(examples):
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest("\n".join(examples), {}, "docs", None, 0))
    assert result.attempted and not result.failed


@pytest.mark.skipif(not shutil.which("sh"), reason="The examples are written for a POSIX shell.")
@pytest.mark.parametrize("examples", blocks("console"))
def test_shell_examples(examples, tmp_path):
    """Standard error counts only where an example asks for it, with 2>&1."""
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    environment["PYTHONIOENCODING"] = "utf-8"  # As in a terminal.
    for example in re.split(r"^\$ ", "".join(examples), flags=re.MULTILINE)[1:]:
        command, expected = example.split("\n", 1)
        done = subprocess.run(
            ["sh", "-c", command], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )
        assert done.stdout == expected, f"{command}\n{done.stderr}"
        assert "Traceback" not in done.stderr


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.name)
def test_links_between_docs_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", text_of(page))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_public_name_exists_and_is_documented():
    manual = text_of(ROOT / "docs/python.md")
    assert [name for name in spider_core.__all__ if not getattr(spider_core, name) or f"`{name}" not in manual] == []


def trusts_the_locale(call):
    """Ruff's rule sees `open`, but neither subprocesses nor a path whose type it cannot tell."""
    keywords = {keyword.arg for keyword in call.keywords}
    method = getattr(call.func, "attr", None)
    owner = ast.unparse(call.func).partition(".")[0]
    return "encoding" not in keywords and (
        (method, len(call.args)) in {("read_text", 0), ("write_text", 1)}
        or (owner == "subprocess" and bool(keywords & {"text", "universal_newlines"}))
    )


def test_text_is_never_read_or_written_in_the_locales_encoding():
    calls = [(file, node) for file in SOURCES for node in ast.walk(ast.parse(text_of(file))) if type(node) is ast.Call]
    assert [f"{file.relative_to(ROOT)}:{call.lineno}" for file, call in calls if trusts_the_locale(call)] == []


@pytest.mark.slow
def test_the_tests_collect_without_utf_8():
    """As on Windows, paths read cp1252. `open` gets ASCII, which is stricter, and a locale on every machine."""
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    code = "import io, pytest; io.text_encoding = lambda given, *_: given or 'cp1252'; exit(pytest.main())"
    command = [sys.executable, "-c", code, "--collect-only", "-qq", "-p", "no:cacheprovider"]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout


def test_solving_loads_no_heavy_library():
    code = "import sys, spider_core.cli; print({'plotly', 'networkx', 'streamlit', 'numpy'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8").stdout == "set()\n"
