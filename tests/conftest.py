"""What every test runs under."""

import pytest


@pytest.fixture(autouse=True)
def no_colour(monkeypatch):
    """From Python 3.14, argparse colours its help if FORCE_COLOR is set. This outranks that."""
    monkeypatch.setenv("PYTHON_COLORS", "0")
