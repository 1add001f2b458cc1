"""The examples in the README and the docstrings run, and the README lists the whole API."""

import doctest
import importlib
import inspect
import re
import typing

import readme
import rotaxes
from helpers import each, flaw

MODULES = "formulas axes vector core matrices angles quaternions turns camera svg"


def run_examples(text):
    examples = doctest.DocTestParser().get_doctest(text, {}, "README", None, 0)
    return doctest.DocTestRunner(verbose=False).run(examples)


def test_the_readme_examples_give_what_they_show():
    failed, attempted = run_examples(readme.blocks("pycon"))
    assert failed == 0
    assert attempted == readme.TEXT.count(">>> ")


@each("name", ["", *(f".{module}" for module in MODULES.split())])
def test_the_docstring_examples_give_what_they_show(name):
    failed, attempted = doctest.testmod(importlib.import_module("rotaxes" + name), verbose=False)
    assert failed == 0
    assert attempted > 0


@each("name", [name for name in rotaxes.__all__ if name not in ("Order", "ORDERS")])
def test_help_shows_a_signature_of_about_two_lines_and_an_editor_finds_the_source(name):
    public = getattr(rotaxes, name)
    assert f" {name}" in inspect.getsource(public)
    methods = inspect.getmembers(public, inspect.isfunction) if inspect.isclass(public) else []
    for function in public, *(method for _, method in methods):
        assert len(str(inspect.signature(function))) <= 170
    assert typing.get_type_hints(public)


def test_help_names_the_slots_by_axis_before_it_says_whose_names_are_whose():
    for text in rotaxes.__doc__, rotaxes.angles_to_axes.__doc__, readme.TEXT:
        assert re.search(r"about \(?X", text).start() < text.index("(pitch, yaw, roll)")
        assert "(roll, pitch, yaw)" in text
        assert "matrix product" in text


def test_a_product_that_feeds_on_itself_drifts_unless_it_is_repaired():
    step = rotaxes.angles_to_axes((1, 2, 3))
    raw = repaired = rotaxes.angles_to_axes((10, 20, 30))
    for _ in range(33):
        raw = raw @ step @ raw.inverse() @ raw
        repaired = rotaxes.matrix_to_axes((repaired @ step @ repaired.inverse() @ repaired).rows)
    assert flaw(raw) > 1e-3
    assert flaw(repaired) < 4e-15


def test_the_readme_is_at_most_280_lines():
    assert len(readme.TEXT.splitlines()) <= 280


def test_the_readme_lists_every_public_name_with_its_arguments():
    cells = " ".join(row[0] for row in readme.table("Every public name"))
    listed = dict(re.findall(r"`(\w+)(\(.*?\))?`", cells))
    assert sorted(listed) == sorted(rotaxes.__all__)
    for name in filter(listed.get, listed):
        signature = inspect.signature(getattr(rotaxes, name))
        bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
        assert listed[name] == str(inspect.Signature(bare)).replace("'", '"')
