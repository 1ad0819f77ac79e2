import errno
import json
import os
import socket
import subprocess
import sys
import warnings
from unittest.mock import Mock

import pytest

from spider_core import __version__
from spider_core.cli import main

FIGURE_1 = "legs 2 1 1; I a1 b1; J a1 c1"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(*arguments, **files):
        for name, text in files.items():
            (tmp_path / name.replace("_", ".")).write_text(text, encoding="utf-8")
        return main(arguments), *capsys.readouterr()

    return command


def test_the_output_of_solve_passes_check(run):
    status, slides, _ = run("solve", "in.txt", in_txt=FIGURE_1)
    assert status == 0 and slides.startswith("# 4 slides = 2") and slides.endswith("v -> c1\na2 -> a1\n")
    assert run("check", "in.txt", "out.txt", out_txt=slides)[0] == 0


def test_an_ambiguous_graph_gets_a_warning_and_a_plain_one_none(run):
    text = "4 3\n0 1\n0 2\n0 3\nI: 1 3\nJ: 2 3\n"
    status, output, said = run("solve", "in.txt", "--json", in_txt=text)
    assert status == 0 and json.loads(output)["length"] is None
    assert "spider-slide: The graph is ambiguous" in said and said.endswith("add the line “header: no”.\n")
    _, output, said = run("solve", "in.txt", "--json", in_txt=text + "header: no")
    assert json.loads(output)["length"] == 4 and "ambiguous" not in said
    assert run("solve", "in.txt", in_txt="4 3\n3 2\nI: 4\nJ: 2")[2] == "Read an edge list: 3 vertices and 2 edges.\n"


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
    words = run("hunt", "D* <= 2k")[1]
    assert "the claim reads “6 <= 2·2”" in words and "where D* is undefined (J is unreachable)" in words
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
        assert (len(process.stderr.readlines()), process.wait()) == (1, 0)


def test_a_closed_pipe_on_windows(run, monkeypatch):
    def closed(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", Mock(buffer=Mock(writelines=closed)))
    monkeypatch.setattr(os, "dup2", Mock())
    assert run("solve", "in.txt", in_txt=FIGURE_1)[0] == 0 and os.dup2.called


@pytest.mark.parametrize(("arguments", "status"), [(["--help"], 0), (["export", "--help"], 0), (["solve", "-"], 2)])
def test_a_windows_code_page(arguments, status):
    command, text = [sys.executable, "-m", "spider_core", *arguments], "東 京\n京 都\n都 東".encode()
    done = subprocess.run(command, input=text, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    assert done.returncode == status and b"Traceback" not in done.stderr
    assert (b"cycle through \\u" in done.stderr) if status else done.stdout.startswith(b"usage")


def test_what_was_read_goes_to_standard_error(run):
    files = {"g_csv": "u,v,weight\n1,2,5\n2,3,5\nI: 1\nJ: 3", "s_txt": "My answer\n1->2->3"}
    status, output, errors = run("check", "g.csv", "s.txt", **files)
    assert status == 0 and errors.startswith("Read an edge list: 3 vertices and 2 edges.\n")
    assert all(words in errors and words not in output for words in ("header: no", "“weight”", "“My answer”"))


def test_trees(run):
    status, slides, _ = run("solve", "in.txt", in_txt="legs 3 2 2 2@a2; I a1 d2; J b1 c2")
    assert status == 0 and run("check", "in.txt", "out.txt", out_txt=slides)[0] == 0
    claim = "if rigid > 0 and reachable then D* = 0"
    assert "@" in run("hunt", "--trees", claim)[1]


def test_overlays_and_warnings(run, monkeypatch):
    plain = run("export", "in.txt", "--to", "svg", in_txt=FIGURE_1)[1]
    assert run("export", "in.txt", "--to", "svg", "--overlays", "flow,detours")[1] != plain
    status, _, errors = run("export", "in.txt", "--to", "svg", "--overlays", "floe")
    assert status == 2 and "floe" in errors

    def warning_twice(*_, **__):
        for _ in range(2):
            warnings.warn("No font\nhas these letters.", stacklevel=1)
            yield b"."

    monkeypatch.setattr("spider_core.cli.export_pieces", warning_twice)
    assert run("export", "in.txt", "--to", "png")[2].splitlines()[1:] == ["spider-slide: No font has these letters."]


def test_a_picture_is_kept_from_the_terminal(run, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    for name, status in (("png", 2), ("gif", 2), ("svg", 0)):
        assert run("export", "in.txt", "--to", name, in_txt=FIGURE_1)[0] == status


def test_the_options_of_serving_reach_the_launcher(run, monkeypatch):
    monkeypatch.setattr("spider_core.serving.launcher.launch", launch := Mock())
    run("--no-browser", "--base-path", "/x", "--public-url", "https://example.org/x")
    launch.assert_called_once_with("127.0.0.1", None, False, base_path="/x", public_url="https://example.org/x")
