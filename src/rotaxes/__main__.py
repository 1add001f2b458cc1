"""The command: `rotaxes X Y Z`, or `python -m rotaxes X Y Z`, prints the axes and 16 floats."""

import argparse
import errno
import json
import os
import sys
from collections.abc import Iterable

from ._read.pasted import NUMBER_START, read_words
from ._read.scalars import ORDERS, read_number
from .axes import Axes
from .core import angles_to_axes, axes_to_modelview
from .svg import axes_to_svg

_CONVENTION = """\
convention:
  The three angles are always about X, Y and Z. With Y up they are pitch, yaw
  and roll, and yaw first and then pitch is --order yxz. For ROS and aircraft,
  give roll, pitch, yaw in that order, with --order zyx.

  Right-handed, column vectors, degrees. Seen from the tip of its axis, a
  positive angle turns counter-clockwise. Unrotated, the object's own axes are:
  left is +X, up is +Y, forward is +Z. The order is the matrix product, read
  left to right like glRotatef calls: xyz is Rx Ry Rz. GL_MODELVIEW places an
  object. It is column-major, with the position in m12 to m14.

Numbers may be pasted with commas, brackets and degree signs: "(30, 45, 60)"."""


def _parser(program: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog=program,
        description="Turn angles about X, Y and Z into axes and OpenGL's GL_MODELVIEW array.",
        epilog=_CONVENTION,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    # argparse's own pattern for negative numbers would take -1e2 and -inf for options.
    parser._negative_number_matcher = NUMBER_START
    for axis in "XYZ":
        parser.add_argument(axis, type=_finite, help=f"degrees about {axis}")
    parser.add_argument("--order", default="xyz", help=f"{', '.join(ORDERS)} (default: xyz)")
    parser.add_argument(
        "--position",
        nargs=3,
        type=_finite,
        default=(0, 0, 0),
        metavar=("X", "Y", "Z"),
        help="the translation (default: 0 0 0)",
    )
    parser.add_argument("--json", action="store_true", help="print JSON, at full precision")
    parser.add_argument(
        "--svg", metavar="FILE", help="also draw the axes in FILE; - prints the picture alone"
    )
    return parser


def _finite(text: str) -> float:
    """A number as typed. A whole number stays an int, so that a long one is not rounded."""
    try:
        if text.lstrip("+-").isdigit():
            return int(text)
        return read_number(float(text), text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"wanted a finite number, got {text!r}") from None


def _table(axes: Axes, modelview: tuple[float, ...]) -> str:
    """The axes, then the array in memory order, in aligned columns."""

    def cells(numbers: Iterable[float]) -> list[str]:
        return [f"{round(number, 6) + 0.0:.6f}" for number in numbers]  # never -0.000000

    widest = max(len(cell) for cell in ["-0.000000", *cells(modelview)])
    width = widest + 2

    def line(label: str, numbers: Iterable[float]) -> str:
        return label.ljust(len("forward")) + "".join(cell.rjust(width) for cell in cells(numbers))

    lines = [line(name, axis) for name, axis in zip(Axes._fields, axes)]
    lines += ["", "GL_MODELVIEW, one column to a line"]
    lines += [line(f"m{i}-m{i + 3}", modelview[i : i + 4]) for i in (0, 4, 8, 12)]
    return "\n".join(lines)


def _main(arguments: list[str], program: str = "rotaxes") -> None:
    """Run one command line. Bad input exits with status 2, before any file is written."""
    parser = _parser(program)
    try:
        options = parser.parse_args(read_words(arguments))
        axes = angles_to_axes((options.X, options.Y, options.Z), options.order)
        modelview = axes_to_modelview(axes, options.position)
    except ValueError as error:
        parser.error(str(error))
    if options.svg == "-":
        print(axes_to_svg(axes), end="")
        return
    if options.svg is not None:
        try:
            with open(options.svg, "w", encoding="utf-8") as file:
                file.write(axes_to_svg(axes))
        except OSError as error:
            parser.error(f"cannot write {options.svg!r}: {error.strerror}")
    if options.json:
        vectors = {name: list(axis) for name, axis in axes._asdict().items()}
        print(json.dumps({**vectors, "modelview": modelview}))
    else:
        print(_table(axes, modelview))


def _run(program: str | None = None) -> None:
    """The console script. `program` is the name in the usage line: by default, the script's."""
    program = program or os.path.basename(sys.argv[0])
    try:
        try:
            _main(sys.argv[1:], program)
        finally:
            print(end="", flush=True)  # so that a failed write shows here, and not at exit
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # for Python's last flush
        # A closed pipe, as after `| head`, ends the command quietly. Windows reports it as EINVAL.
        if not isinstance(error, BrokenPipeError) and error.errno != errno.EINVAL:
            sys.exit(f"{program}: error: cannot write the output: {error.strerror}")


if __name__ == "__main__":
    _run(f"python -m {__package__}")
