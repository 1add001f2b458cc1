"""The README, taken apart for the tests that run it."""

import re
from pathlib import Path

import rotaxes

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "README.md").read_text(encoding="utf-8")
LIBRARIES = "Matrices and quaternions of other libraries"


def blocks(language):
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", TEXT, re.MULTILINE | re.DOTALL))


def recipe(title):
    """The first block of Python after a recipe's title."""
    return re.search(r"```python\n(.*?)```", TEXT.split(f"\n**{title}")[1], re.DOTALL)[1]


def run(title, **names):
    """Run a recipe with what its reader has in hand, and return all its names."""
    names |= {"rx": rotaxes}
    exec(recipe(title), names)
    return names


def code(cell):
    return re.findall("`(.*?)`", cell)


def our_axes(tool, x, y, z):
    """What the table of other tools' angles says to call, for degrees about X, Y and Z."""
    (call,) = next(code(row[3]) for row in table("Angles from other tools") if row[0] == tool)
    names = {"x": x, "y": y, "z": z, "roll": x, "pitch": y, "yaw": z}
    return rotaxes.angles_to_axes(*eval(call, names))


def table(heading):
    """The cells of each row of the table under a heading."""
    section = TEXT.split(f"# {heading}\n")[1].split("\n#")[0]
    rows = [line.split("|")[1:-1] for line in section.splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in row] for row in rows[2:]]
