"""The README, taken apart for the tests that run it."""

import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
TEXT = (ROOT / "README.md").read_text(encoding="utf-8")


def blocks(language):
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", TEXT, re.MULTILINE | re.DOTALL))


def recipe(title):
    """The first block of Python after a recipe's title."""
    return re.search(r"```python\n(.*?)```", TEXT.split(f"\n**{title}")[1], re.DOTALL)[1]


def table(heading):
    """The cells of each row of the table under a heading."""
    section = TEXT.split(f"# {heading}\n")[1].split("\n#")[0]
    rows = [line.split("|")[1:-1] for line in section.splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in row] for row in rows[2:]]
