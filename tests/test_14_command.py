"""The command: `rotaxes`, or `python -m rotaxes`."""

import errno
import json
import os
import re
import subprocess
import sys
import sysconfig

import pytest

from rotaxes import angles_to_axes, angles_to_modelview, axes_to_svg
from rotaxes.__main__ import _main
from support.helpers import each

SPELLINGS = {
    "python -m rotaxes": [sys.executable, "-m", "rotaxes"],
    "rotaxes": [os.path.join(sysconfig.get_path("scripts"), "rotaxes")],
}
both_spellings = each("spelling", list(SPELLINGS))


@pytest.fixture
def run(capsys):
    """Run a command line; return its exit status, output and error output."""

    def run(line, *more):
        status = 0
        try:
            _main([*line.split(), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@both_spellings
def test_it_prints_the_three_axes_and_the_16_floats(spelling):
    command = [*SPELLINGS[spelling], "90", "0", "0", "--position", "1", "2", "3"]
    assert subprocess.check_output(command, text=True) == (
        "left      1.000000   0.000000   0.000000\n"
        "up        0.000000   0.000000   1.000000\n"
        "forward   0.000000  -1.000000   0.000000\n"
        "\n"
        "GL_MODELVIEW, one column to a line\n"
        "m0-m3     1.000000   0.000000   0.000000   0.000000\n"
        "m4-m7     0.000000   0.000000   1.000000   0.000000\n"
        "m8-m11    0.000000  -1.000000   0.000000   0.000000\n"
        "m12-m15   1.000000   2.000000   3.000000   1.000000\n"
    )


@both_spellings
def test_the_usage_line_shows_the_name_that_was_typed(spelling):
    result = subprocess.run([*SPELLINGS[spelling], "1", "2"], capture_output=True, text=True)
    assert result.returncode == 2
    assert result.stderr.startswith(f"usage: {spelling} [-h]")


def test_columns_stay_aligned_and_rounding_prints_no_negative_zero(run):
    _, out, _ = run("1e-9 0 0 --position -123456 -4e-7 7")
    assert len({dot.start() for line in out.splitlines() for dot in re.finditer(r"\.", line)}) == 4
    assert "-0.000000" not in out


def test_json_has_full_precision_and_negative_numbers_work_as_typed(run):
    """Scripts read this format: an object of left, up and forward (3 each) and modelview (16)."""
    status, out, _ = run("-30 -1e2 -.5 --order YXZ --position -1E-3 -2. 3 --json")
    left, up, forward = map(list, angles_to_axes((-30, -100, -0.5), "yxz"))
    modelview = list(angles_to_modelview((-30, -100, -0.5), "yxz", (-0.001, -2, 3)))
    assert status == 0
    assert json.loads(out) == {"left": left, "up": up, "forward": forward, "modelview": modelview}


def test_a_long_whole_number_is_not_rounded(run):
    assert run(f"{360 * 10**30 + 90} 0 0") == run("90 0 0")


@each(
    "line message",
    [
        ("1 2", "required: Z"),
        ("1 2 3 4", "unrecognized arguments: 4"),
        ("1 two 3", "argument Y: wanted a finite number, got 'two'"),
        ("nan 2 3", "argument X: wanted a finite number, got 'nan'"),
        ("1 2 -inf", "argument Z: wanted a finite number, got '-inf'"),
        ("1 2 3 --position 1 2", "--position: expected 3"),
        ("1 2 3 --position 1 2 1e999", "--position: wanted a finite number"),
        ("1,,2,3", "argument X: wanted a finite number, got '1,,2,3'"),
        ("1 2 ,5", "argument Z: wanted a finite number, got ',5'"),
        ("1°30 2 3", "argument X: wanted a finite number, got '1°30'"),
        ("1 2 3 --order zxz", "xyz, xzy, yxz, yzx, zxy, zyx, got 'zxz'"),
    ],
)
def test_bad_input_exits_2_with_a_plain_message(run, line, message):
    status, out, err = run(line)
    assert (status, out) == (2, "")
    assert message in err


def test_svg_writes_the_picture_and_prints_as_usual(run, tmp_path):
    assert run("30 45 60 --order zyx --svg", tmp_path / "a.svg") == run("30 45 60 --order zyx")
    assert (tmp_path / "a.svg").read_text() == axes_to_svg(angles_to_axes((30, 45, 60), "zyx"))


def test_an_unwritable_path_exits_2_with_a_plain_message(run, tmp_path):
    for path in tmp_path / "missing" / "a.svg", tmp_path, "":
        status, out, err = run("30 45 60 --svg", path)
        assert (status, out) == (2, "")
        assert f"cannot write {str(path)!r}" in err


def test_bad_input_leaves_the_file_alone(run, tmp_path):
    assert run("30 45 60 --order abc --svg", tmp_path / "a.svg")[0] == 2
    assert not (tmp_path / "a.svg").exists()


def test_help_states_the_convention(run):
    status, out, _ = run("--help")
    assert status == 0
    for fact in "Right-handed", "degrees", "left is +X", "Rx Ry Rz", "column-major", "--order zyx":
        assert fact in out
    assert out.index("always about X, Y and Z") < out.index("ROS")


def test_help_asks_for_x_y_z_and_offers_no_camera_since_the_matrix_is_an_objects(run):
    _, out, _ = run("--help")
    usage, _, _ = out.partition("\n\n")
    assert usage.split()[-3:] == ["X", "Y", "Z"]
    assert "camera" not in out


def test_the_defaults_are_order_xyz_at_the_origin(run):
    assert run("30 45 60") == run("30 45 60 --order xyz --position 0 0 0")


@pytest.mark.parametrize(
    "words",
    [
        pytest.param(["-30,", "45,", "60"], id="commas and spaces"),
        pytest.param(["-30,45,60"], id="commas alone"),
        pytest.param(["-30", ",", "45", ",", "60"], id="commas that stand apart"),
        pytest.param(["(-30, 45, 60)"], id="a tuple"),
        pytest.param(["(-30,", "45,", "60),"], id="a tuple that the shell has split"),
        pytest.param(["[-30.  45.  60.]"], id="a NumPy array"),
        pytest.param(["(-30, 45)", "60"], id="a pair and then the third"),
        pytest.param(["-30°", "45°", "60°"], id="degree signs"),
        pytest.param(["\N{MINUS SIGN}300e\N{MINUS SIGN}1", "45", "60"], id="typeset minus signs"),
        pytest.param(["-30.0,45.0", "60"], id="a comma that cannot be a decimal one"),
    ],
)
def test_numbers_are_taken_as_people_paste_them(run, words):
    assert run("", *words) == run("-30 45 60")
    assert run("1 2 3 --position", *words) == run("1 2 3 --position -30 45 60")


def test_a_pasted_triple_may_follow_the_two_dashes_that_end_the_options(run):
    assert run("--", "(1, 2, 3)") == run("1 2 3")


@each("words", [["30,5", "45"], ["30,5", "45", "60"], ["30,5° 45° 60°"], ["30,5,45,5,60,5"]])
def test_a_comma_that_may_be_a_decimal_one_is_refused_as_such(run, words):
    status, out, err = run("", *words)
    assert (status, out) == (2, "")
    assert "may be a decimal comma" in err


@each("words", [["1,234.5", "10"], ["10", "-12,345.", "--json"], ["(1,234.5, 10)"]])
def test_a_comma_that_may_mark_thousands_is_refused_as_such(run, words):
    status, out, err = run("0 0 0 --position", *words)
    assert (status, out) == (2, "")
    assert "mark thousands" in err
    assert run("10,120.5,240") == run("10, 120.5 240") == run("10 120.5 240")


@each(
    "words count",
    [
        (["(10, 20)", "--position", "(1, 2, 3, 4)"], 2),
        (["(10, 20)", "--position", "1", "2", "3", "4"], 2),
        (["10", "20", "--pos", "1 2 3 4"], 4),
        (["10", "20", "--position", "1,", "2,", "3,", "4"], 4),
        (["10", "20", "--position", "1, ", "2, ", "3, ", "4"], 4),
        (["10", "20", "--position", "1", ",", "2", ",", "3", ",", "4"], 4),
        (["10", "20", "--position", "[1.", "2.", "3.", "4.]"], 4),
        (["--position", "(1, 2, 3, 4)", "--json", "10", "20"], 4),
        (["--position", "1", "2", "(10, 20, 30)", "40"], 3),
        (["--position", "(1, 2, 3, 10, 20, 30)"], 6),
    ],
)
def test_a_pasted_list_is_never_regrouped(run, words, count):
    status, out, err = run("", *words)
    assert (status, out) == (2, "")
    assert f"3 numbers each, got a list of {count}" in err


@each(
    "words",
    [
        ["(1, 2, 3)", "(10, 20, 30)"],
        ["(1, 2, 3),", "(10, 20, 30)"],
        ["1,", "2,", "3", "10,", "20,", "30"],
        ["1,", "2,", "3,", "10", "20", "30"],
        ["(1, 2)", "3", "10", "20", "30"],
        ["1", "2", "3", "10", "20", "30"],
    ],
)
def test_the_position_may_come_before_the_angles(run, words):
    assert run("--position", *words) == run("10 20 30 --position 1 2 3")


@each(
    "line",
    [
        "10, 20, --json 30 --position 1 2 3",
        "(10,20.0) --json 30 --position 1 2 3",
        "(10, 20) --position (1, 2, 3) 30 --json",
        "10, 20, --position 1 2 3 30 --json",
        "10 --position 1, 2, 3, (20, 30) --json",
        "10 --position (1, 2, 3), 20, 30 --json",
        "(10, --position 1 2 3 20, 30) --json",
    ],
)
def test_an_option_may_stand_among_the_angles(run, line):
    assert run(line) == run("10 20 30 --position 1 2 3 --json")


@each("option", ["--svg", "--sv", "--s"])
def test_an_options_own_text_is_never_numbers_in_either_spelling(
    run, option, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    for name in "pose (yaw 45 pitch 30).svg", "[1 2 3 4].svg", "(1, 2)":
        for words in [f"{option}={name}"], [option, name]:
            assert run("30 45 60", *words) == run("", *words, "(30, 45, 60)") == run("30 45 60")
            assert os.listdir() == [name]
            os.remove(name)
    assert "got '(1 2 3 4)'" in run("30 45 60", "--order=(1 2 3 4)")[2]


def test_a_long_run_of_brackets_is_one_bad_number(run):
    status, out, err = run("1 2", "()" * 64000)
    assert (status, out) == (2, "")
    assert "argument Z: wanted a finite number" in err


def test_a_file_name_is_never_taken_apart_nor_an_option_made_of_pasted_text(
    run, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    assert run("1 2 3 --svg", "30,5 45.svg")[0] == run("1 2 3 --s", "(1, 2)")[0] == 0
    assert "got '1,2,3'" in run("1 2 3 --order 1,2,3")[2]
    assert run("", "1 2 3 --svg a.svg")[0] == run("1 2 3", "")[0] == 2
    assert sorted(os.listdir()) == ["(1, 2)", "30,5 45.svg"]


def test_svg_to_a_dash_prints_the_picture_alone(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("30 45 60 --svg -") == (0, axes_to_svg(angles_to_axes((30, 45, 60))), "")
    assert os.listdir() == []


@both_spellings
@each("line", ["1 2 3", "1 2 3 --svg -", "--help"])
def test_a_closed_pipe_ends_quietly(spelling, line):
    reader, writer = os.pipe()
    os.close(reader)
    command, buffered = [*SPELLINGS[spelling], *line.split()], {"PYTHONUNBUFFERED": ""}
    result = subprocess.run(
        command, stdout=writer, stderr=subprocess.PIPE, env=os.environ | buffered
    )
    os.close(writer)
    assert (result.returncode, result.stderr) == (0, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no /dev/full")
@both_spellings
@each("line", ["1 2 3", "1 2 3 --json", "1 2 3 --svg -"])
def test_a_full_disk_fails_with_one_line(spelling, line):
    command = [*SPELLINGS[spelling], *line.split()]
    expected = f"{spelling}: error: cannot write the output: {os.strerror(errno.ENOSPC)}\n"
    for buffering in {"PYTHONUNBUFFERED": ""}, {"PYTHONUNBUFFERED": "1"}:
        with open("/dev/full", "w") as full:
            result = subprocess.run(
                command, stdout=full, stderr=subprocess.PIPE, text=True, env=os.environ | buffering
            )
        assert (result.returncode, result.stderr) == (1, expected)


@each("code is_quiet", [(errno.EINVAL, True), (errno.ENOSPC, False)])
def test_windows_error_for_a_closed_pipe_ends_quietly_too_but_a_full_disk_does_not(code, is_quiet):
    script = f"""
import builtins, runpy
def fail(*arguments, **options):
    raise OSError({code}, "cannot write")
builtins.print = fail
runpy.run_module("rotaxes", run_name="__main__")
"""
    result = subprocess.run([sys.executable, "-c", script, "1", "2", "3"], capture_output=True)
    assert (result.returncode == 0) == (result.stderr == b"") == is_quiet
