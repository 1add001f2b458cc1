"""The front page and the pages in src/rotaxes/docs, taken apart for the tests that run them.

A test finds an example, a table or a list by the comment on the line above it: `<!-- scene -->`.
`pycon` examples need no marker, since all of them run.

Tests also check what the prose and the tables say. They read its code spans, its numbers and its
key words, such as "left-handed" or "third" in a rule. So a rewording that drops one of those fails
a test, and the test must then follow the new words.
"""

import functools
import inspect
import re
from pathlib import Path
from typing import NamedTuple

import rotaxes
from support.helpers import IDENTITY, distance

ROOT = Path(__file__).parents[2]
README = ROOT / "README.md"
DOCS = ROOT / "src/rotaxes/docs"
PAGES = {path: path.read_text(encoding="utf-8") for path in [README, *sorted(DOCS.glob("*.md"))]}
TEXT = "\n\n".join(PAGES.values())
FENCE = r"```\w+\n(.*?)^```"


def examples(text, language):
    """Every block of code in that language, joined."""
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL))


def example(marker):
    """The one block of code under a marker."""
    (block,) = re.findall(rf"^<!-- {marker} -->\n{FENCE}", TEXT, re.MULTILINE | re.DOTALL)
    return block


@functools.cache
def _compiled(marker):
    return compile(example(marker), marker, "exec")


def run(marker, **names):
    """Run an example with the names that its reader has in hand, and return all its names."""
    names |= {"rx": rotaxes}
    exec(_compiled(marker), names)
    return names


def write_array_formulas(folder):
    """Copy formulas.py to the folder, and edit the copy for NumPy as the manual says."""
    text = inspect.getsource(rotaxes.formulas) + example("numpy edits")
    Path(folder, "array_formulas.py").write_text(text, encoding="utf-8")


def paragraphs(marker):
    """The text under each use of a marker, up to the next blank line."""
    found = re.findall(rf"^<!-- {marker} -->\n((?:.+\n)+)", TEXT, re.MULTILINE)
    assert found, f"no page has <!-- {marker} -->"
    return found


def table(marker):
    """The cells of each row, below the heading row, of the tables under a marker."""
    rows = [line for text in paragraphs(marker) for line in text.splitlines()[2:]]
    return [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows]


def code(cell):
    """The pieces of code in a cell or a sentence."""
    return re.findall("`(.*?)`", cell)


def direction(text):
    """The unit vector that text such as "+X" names."""
    sign = {"+": 1, "-": -1, "\N{MINUS SIGN}": -1}[text[0]]
    return tuple(sign * (letter == text[1]) for letter in "XYZ")


def under_a_new_parent(chain, parents):
    """The object's new chain, by the recipe that keeps it in place. `parents` is a chain too."""
    return run("new parent", **run("chain", chain=chain), parents=parents)["chain"]


def our_axes(tool, x, y, z):
    """What the table of other tools' angles says to call, for degrees about X, Y and Z."""
    (call,) = next(code(row[3]) for row in table("angles table") if row[0] == tool)
    names = {"x": x, "y": y, "z": z, "roll": x, "pitch": y, "yaw": z}
    return rotaxes.angles_to_axes(*eval(call, names))


def ahead_and_top(source):
    """What the table of other tools' cameras gives for a source that it names."""
    (row,) = [row for row in table("camera table") if source in " ".join(row)]
    return {"ahead": eval(row[1].strip("`")), "top": eval(row[2].strip("`"))}


def their_camera(source, inputs, world_change=IDENTITY):
    """Run the recipe for a source in that table, on their_rotation and their_position."""
    return run("their camera", **inputs | ahead_and_top(source), world_change=world_change)


def aim_their_camera(source, camera, eye, world_change=IDENTITY):
    """Run the recipe that hands our camera back to a source in that table."""
    ours = {"camera": camera, "eye": eye}
    return run("aim their camera", **ours | ahead_and_top(source), world_change=world_change)


def signs_of(source):
    """What the table of other tools' views gives for a source that it names."""
    (signs,) = [signs for view, signs in table("view signs") if source in view]
    return eval(signs.strip("`"))


def camera_of(rows, signs):
    """Run the recipe for another tool's view, and give (camera, eye)."""
    names = run("world to camera matrix", rows=rows, signs=signs)
    return names["camera"], names["eye"]


def view_rows(source, m):
    """The `rows` that the manual makes of a matrix from a source that it names."""
    (cell,) = [cell for _, _, cell, examples in table("view rows") if source in examples]
    return _run_cell(cell, m)


def panda3d_camera(render, camera):
    """Run the manual's steps on a Panda3D camera, and give (camera, eye)."""
    names = {"render": render, "camera": camera}
    exec(code(paragraphs("panda3d view")[0])[0], names)
    rows = view_rows("glGetFloatv", names["m"])  # the second layout
    return camera_of(run("row order", rows=rows)["rows"], signs_of("Panda3D"))


def redrawn(camera, eye, world_change):
    """Go on from that recipe to the one for their camera, and give its names."""
    pose = run("view as their pose", camera=camera, eye=eye)
    return run("their camera", **pose, world_change=world_change)


def passes(marker, **names):
    """Whether the assertions of an example hold."""
    try:
        run(marker, **names)
    except AssertionError:
        return False
    return True


class Layout(NamedTuple):
    """A row of the table in "Reading a matrix". Each method runs one of its cells on `m`."""

    shapes: str
    x_axis_cell: str
    position_cell: str
    call_cell: str
    examples: str

    def x_axis(self, m):
        return tuple(map(float, _run_cell(self.x_axis_cell, m)))

    def position(self, m):
        return tuple(_run_cell(self.position_cell, m))

    def axes(self, m):
        return _run_cell(self.call_cell, m)

    def parts(self, m):
        return _run_cell(self.call_cell.replace("_to_axes", "_to_parts"), m)


def _run_cell(cell, m):
    return eval(cell.strip("`"), {"rx": rotaxes, "m": m})


LAYOUTS = [Layout(*row) for row in table("layouts")]


def layout_of(source):
    """The one row that gives this source as an example."""
    (layout,) = [layout for layout in LAYOUTS if source in layout.examples]
    return layout


def shape_label(m):
    """A matrix's shape, as the manual's tables write it."""
    is_nested = hasattr(m[0], "__len__")
    return f"{len(m)}\N{MULTIPLICATION SIGN}{len(m[0])}" if is_nested else str(len(m))


def layouts_that_fit(m, x_axis):
    """The rows that a reader would pick, by the shape of `m` and by its turned X axis."""
    same_shape = [layout for layout in LAYOUTS if shape_label(m) in layout.shapes.split(", ")]
    return [layout for layout in same_shape if distance(layout.x_axis(m), x_axis) < 1e-6]
