"""tests/formulas.h, compiled as C99, as C++, by tcc and for an AVR, with warnings as errors."""

import contextlib
import itertools
import math
import re
import select
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

from check_port import CASES, axes_of, check_port
from rotaxes import angles_to_axes, formulas
from support import precise
from support.helpers import distance, every_order, flat, grid_sample, random_triples, with_rounding

CALLER = Path(__file__).with_name("call_formulas.c")
HEADER = CALLER.parent.with_name("formulas.h")
COMPILERS = {
    "C99": ["cc", "-std=c99"],
    "C++": ["c++", "-std=c++11", "-x", "c++"],
    "tcc": ["tcc"],
    # Its C library has one sin, which is as narrow as a float but is declared double.
    "AVR": ["avr-gcc", "-std=c99", "-mmcu=atmega328p", "-Wno-double-promotion"],
}
RUNNABLE = ["C99", "C++", "tcc"]
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Wdouble-promotion"]
NAMES = [name for name in dir(formulas) if name.startswith(("angles_", "axes_", "rotation_"))]
ANGLES = [
    *(a for size in (1e-300, 1, 180, 360, 36e3, 1e15, 1e300) for a in random_triples(150, size)),
    *((a, -a, a + 720) for a in range(-720, 721, 15)),
    *((10, 90 + 10.0**-k, -(10.0**-k)) for k in range(17)),
    *grid_sample(100),
    (-0.0, -181, -360),
]
every_language = pytest.mark.parametrize("language", RUNNABLE)
both_modes = pytest.mark.parametrize("mode", ["-URX_FLOAT", "-DRX_FLOAT"], ids=["double", "float"])


def build(language, source, folder, *flags):
    compiler, *own = COMPILERS[language]
    options = [*WARNINGS, "-Werror", "-O2", "-ffp-contract=off", *own, *flags]
    subprocess.run([compiler, *options, source, "-o", folder / "c", "-lm"], check=True)
    return folder / "c"


@contextlib.contextmanager
def running(program):
    """The compiled functions, called as those of formulas.py are."""
    process = subprocess.Popen(program, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def bind(name):
        def call(*arguments):
            order = next((a for a in arguments if isinstance(a, str)), "-")
            numbers = flat([a for a in arguments if a is not order]) + [0] * 12
            print(name, order, *numbers[:12], file=process.stdin, flush=True)
            assert select.select([process.stdout], [], [], 10)[0], "it hangs"
            result = [*map(float.fromhex, process.stdout.readline().split())]
            return [result[0:3], result[3:6], result[6:9]] if len(result) == 9 else result

        return call

    with process:
        try:
            yield SimpleNamespace(**{name: bind(name) for name in NAMES})
        finally:
            process.kill()


@pytest.fixture(scope="module", params=RUNNABLE)
def port(request, tmp_path_factory):
    with running(build(request.param, CALLER, tmp_path_factory.mktemp("port"))) as functions:
        yield functions


def assert_same_bits(port, name, *arguments):
    theirs, ours = (flat(getattr(module, name)(*arguments)) for module in (port, formulas))
    assert repr(theirs) == repr(ours), (name, arguments)


@every_order
def test_in_double_it_gives_pythons_bits_both_ways_at_every_sign_and_size(port, order):
    for angles in ANGLES:
        assert_same_bits(port, "angles_to_axes", angles, order)
        axes = angles_to_axes(angles, order)
        assert_same_bits(port, "axes_to_angles", axes, order)
        assert_same_bits(port, "axes_to_angles", with_rounding(axes), order)


def test_in_double_single_turns_and_the_modelview_have_pythons_bits_too(port):
    for angles in ANGLES:
        for letter, angle in zip("xyz", angles):
            assert_same_bits(port, f"rotation_{letter}", angle)
        assert_same_bits(port, "axes_to_modelview", angles_to_axes(angles), angles)
    assert_same_bits(port, "axes_to_modelview", [[-0.0] * 3] * 3, [-0.0] * 3)


def test_in_double_it_passes_every_case_even_the_huge_angles(port):
    assert check_port(port) == NAMES
    for case in CASES:
        axes = port.angles_to_axes(case["angles"], case["order"])
        assert distance(axes, axes_of(case)) <= precise.BOUND


@every_language
def test_in_float_it_passes_the_cases(language, tmp_path):
    with running(build(language, CALLER, tmp_path, "-DRX_FLOAT")) as port:
        assert check_port(port, "float") == NAMES
        with pytest.raises(AssertionError):  # so it does work in float
            check_port(port, "double")


def test_nan_and_infinity_give_nan_and_do_not_hang(port):
    for module, bad in itertools.product((port, formulas), (math.nan, math.inf, -math.inf)):
        assert math.isnan(module.angles_to_axes((0, bad, 0), "xyz")[0][0])


def test_an_unknown_order_gives_no_result(port):
    assert port.angles_to_axes((1, 2, 3), "zxz") == []
    assert port.axes_to_angles(formulas.rotation_x(1), "xy") == []


# Stand-ins with OpenGL's own types, so that an array of the other type does not compile.
OPENGL = """
int loaded_z;
void glLoadMatrixd(const double *m) { loaded_z = (int)m[14]; }
void glLoadMatrixf(const float *m) { loaded_z = (int)m[14]; }
"""


@every_language
@pytest.mark.parametrize(
    ("mode", "call"), [("-URX_FLOAT", "glLoadMatrixd"), ("-DRX_FLOAT", "glLoadMatrixf")]
)
def test_the_example_at_the_top_of_the_header_loads_its_matrix(language, mode, call, tmp_path):
    example = "\n".join(re.findall(r"^ \*     (.*)", HEADER.read_text().split("*/")[0], re.M))
    body = example.replace("glLoadMatrixd", call)
    source = tmp_path / "example.c"
    source.write_text(
        f'#include "{HEADER}"\n{OPENGL}\nint main(void) {{\n{body}\nreturn loaded_z;\n}}\n'
    )
    assert subprocess.run(build(language, source, tmp_path, mode)).returncode == 3


@both_modes
@pytest.mark.parametrize("language", COMPILERS)
def test_it_builds_beside_a_program_that_has_its_own_i_and_complex(language, mode, tmp_path):
    source = tmp_path / "user.c"
    source.write_text(f'#include "{CALLER}"\nfloat I[16];\nint complex;\n')
    assert build(language, source, tmp_path, mode).exists()


@both_modes
@pytest.mark.parametrize("language", COMPILERS)
def test_it_builds_beside_a_program_that_has_its_own_rx_sin(language, mode, tmp_path):
    source = tmp_path / "user.c"
    source.write_text(
        f'#include "{HEADER}"\n'
        "static rx_real rx_sin(rx_real degrees) { return rx_rotation_z(degrees).left.y; }\n"
        "int main(void) { return (int)(10 * rx_sin(30)); }\n"
    )
    program = build(language, source, tmp_path, mode)
    assert language not in RUNNABLE or subprocess.run(program).returncode == 5


@both_modes
def test_it_adds_only_rx_names_to_those_of_three_standard_headers(mode):
    def preprocessed(source, *flags):
        command = ["cc", "-E", "-P", mode, *flags, "-"]
        return subprocess.check_output(command, input=source, text=True)

    ours = HEADER.read_text()
    standard = "#include <math.h>\n#include <stdbool.h>\n#include <string.h>\n"
    assert re.findall("#include.*\n", ours) == standard.splitlines(keepends=True)
    macros = {*preprocessed(ours, "-dM").split("\n")} - {*preprocessed(standard, "-dM").split("\n")}
    names = [line.split()[1] for line in macros]
    assert sorted(names) == ["RX_FORMULAS_H", "RX_PI"]  # no other macro outlives the header
    for line in preprocessed(ours).removeprefix(preprocessed(standard)).splitlines():
        names += re.findall(r"^\w.*?(\w+)(?:\(|;$)", line)  # what is declared at the margin
    assert {"RX_PI", "rx_axes", "rx_solve"} < set(names)
    assert [name for name in names if not name.startswith(("rx_", "RX_"))] == []
