"""The examples in the README and the docstrings run, and the README lists the whole API."""

import doctest
import importlib
import inspect
import re

import pytest

import readme
import rotaxes


def test_the_readme_examples_give_what_they_show(monkeypatch):
    monkeypatch.chdir(readme.ROOT)
    examples = doctest.DocTestParser().get_doctest(readme.blocks("pycon"), {}, "README", None, 0)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(examples)
    assert failed == 0
    assert attempted == readme.TEXT.count(">>> ")


@pytest.mark.parametrize(
    "name", ["formulas", "core", "matrices", "angles", "quaternions", "camera", "svg"]
)
def test_the_docstring_examples_give_what_they_show(name):
    failed, attempted = doctest.testmod(importlib.import_module(f"rotaxes.{name}"), verbose=False)
    assert failed == 0
    assert attempted > 0


def test_the_readme_lists_every_public_name_with_its_arguments():
    cells = " ".join(row[0] for row in readme.table("Every public name"))
    listed = dict(re.findall(r"`(\w+)(\(.*?\))?`", cells))
    assert sorted(listed) == sorted(rotaxes.__all__)
    for name in filter(listed.get, listed):
        signature = inspect.signature(getattr(rotaxes, name))
        bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
        assert listed[name] == str(inspect.Signature(bare)).replace("'", '"')
