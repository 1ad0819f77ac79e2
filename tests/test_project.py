"""The docs' examples run, and imports go one way."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import spider_core

ROOT = Path(__file__).parent.parent
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LAYERS = {"model": 0, "solver": 1, "search": 1, "explain": 2, "formats": 2, "drawing": 2, "checking": 3, "teaching": 3}


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return [pytest.param(found, id=page.name) for page in DOCS if (found := pattern.findall(page.read_text()))]


@pytest.mark.parametrize("examples", blocks("pycon"))
def test_python_examples(examples):
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest("\n".join(examples), {}, "docs", None, 0))
    assert result.attempted and not result.failed


@pytest.mark.parametrize("examples", blocks("console"))
def test_shell_examples(examples, tmp_path):
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for example in re.split(r"^\$ ", "".join(examples), flags=re.MULTILINE)[1:]:
        command, expected = example.split("\n", 1)
        done = subprocess.run(command, shell=True, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.stdout + done.stderr == expected


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.name)
def test_links_between_docs_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_public_name_exists_and_is_documented():
    manual = (ROOT / "docs/python.md").read_text()
    assert [name for name in spider_core.__all__ if not getattr(spider_core, name) or f"`{name}" not in manual] == []


@pytest.mark.parametrize("package", LAYERS)
def test_imports_run_one_way(package):
    source = "".join(file.read_text() for file in (ROOT / "spider_core" / package).glob("*.py"))
    used = set(re.findall(r"from spider_core\.(\w+)", source)) - {package, "limits"}
    assert all(LAYERS[other] < LAYERS[package] or LAYERS[other] == LAYERS[package] == 2 for other in used), used
    assert not re.search(r"^\s*(import|from) (streamlit|pages)", source, re.MULTILINE)


def test_solving_loads_no_heavy_library():
    code = "import sys, spider_core.cli; print({'plotly', 'networkx', 'streamlit', 'numpy'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
