import json
import socket
import subprocess
import sys

import pytest

from spider_core import __version__
from spider_core.cli import main

FIGURE_1 = "legs 2 1 1; I a1 b1; J a1 c1"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(*arguments, **files):
        for name, text in files.items():
            (tmp_path / name.replace("_", ".")).write_text(text)
        return main(arguments), *capsys.readouterr()

    return command


def test_the_output_of_solve_passes_check(run):
    status, slides, _ = run("solve", "in.txt", in_txt=FIGURE_1)
    assert status == 0 and slides.startswith("# 4 slides = 2") and slides.endswith("v -> c1\na2 -> a1\n")
    assert run("check", "in.txt", "out.txt", out_txt=slides)[0] == 0


def test_unreachable_is_an_answer(run):
    status, output, _ = run("solve", "in.txt", "--json", in_txt="legs 2 1 1; I b1 c1; J a1 b1")
    assert status == 0
    assert [json.loads(output)[key] for key in ("reachable", "length", "m_star", "slides")] == [False, None, 2, []]


@pytest.mark.parametrize(
    ("sequence", "status", "words"),
    [("b1->v", 1, "illegal"), ("a1->a2", 1, "not end at J"), ("a1->", 2, "s.txt: Line 1")],
)
def test_check_exit_status(run, sequence, status, words):
    found, output, errors = run("check", "in.txt", "s.txt", in_txt=FIGURE_1, s_txt=sequence)
    assert found == status and words in output + errors


def test_core_files_alone_in_pairs_and_with_an_answer(run):
    files = {"g_col": "p 3 2\ne 1 2\ne 2 3\n", "t_dat": "s 1\nt 3\n", "g_out": "s 1\nt 3\na YES\na 1\na 3\n"}
    assert run("solve", "g.col", "t.dat", **files)[1].endswith("1 -> 2\n2 -> 3\n")
    assert "a jump" in run("check", "g.col", "g.out")[1]
    assert run("solve", "g.col")[0] == 2
    assert run("solve", "g.col", g_dat=files["t_dat"])[0] == 0


def test_export_and_its_refusals(run, tmp_path):
    assert run("export", "in.txt", "--to", "png", "-o", "a.png", in_txt=FIGURE_1)[0] == 0
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert "from 0 to 4" in run("export", "in.txt", "--to", "svg", "--step", "5", "-o", "a.svg")[2]
    assert not (tmp_path / "a.svg").exists()
    assert "Cannot write" in run("export", "in.txt", "--to", "svg", "-o", "no/a.svg")[2]
    assert "Cannot read gone.txt" in run("solve", "gone.txt")[2]


def test_hunt(run):
    assert "legs 2 1 1; I a1 b1; J a2 c1" in run("hunt", "in Case 3, D* > 0")[1]
    status, _, errors = run("hunt", "k > lenght")
    assert status == 2 and errors.endswith("  k > lenght\n      ^^^^^^\n")


def test_a_busy_port_is_explained(run):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        status, _, errors = run("--port", str(busy.getsockname()[1]))
    assert status == 2 and "Try another --port" in errors


@pytest.mark.parametrize(("flag", "words"), [("--version", __version__), ("--help", "examples:")])
def test_version_and_help(flag, words, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([flag])
    assert words in capsys.readouterr().out


def test_a_billion_slides_pipe_cleanly_into_head():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-m", "spider_core", "solve", "-"], **pipes) as process:
        process.stdin.write(b"legs 1000000001; I a1; J a1000000001")
        process.stdin.close()
        assert process.stdout.readline().startswith(b"# 1,000,000,000 slides")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
