"""core.py is the file that people take away."""

import shutil
import subprocess
import sys

from rotaxes import core


def test_core_runs_its_examples_under_another_name_with_only_the_standard_library(tmp_path):
    shutil.copy(core.__file__, tmp_path / "turns.py")
    script = "import doctest, turns; print(*doctest.testmod(turns))"
    out = subprocess.check_output([sys.executable, "-E", "-S", "-c", script], cwd=tmp_path)
    failed, attempted = map(int, out.split())
    assert failed == 0
    assert attempted > 0
