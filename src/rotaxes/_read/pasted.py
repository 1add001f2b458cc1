"""Numbers as people paste them into a command: with commas, brackets and degree signs.

argparse wants one number to a word, so the first step splits the words. Splitting forgets which
numbers were pasted together, so the second step checks that no such group is torn apart.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

NUMBER_START = re.compile(r"[-+]?(\d|\.\d|inf|nan)", re.IGNORECASE)

_TEXT_OPTIONS = "--svg", "--order"
_SEPARATOR = re.compile(r"\s*,\s*|\s+")
_DECIMAL_COMMA = re.compile(r"\d,\d+(?![\d.])")  # 30,5
_THOUSANDS_COMMA = re.compile(r"(?<![\d.])\d{1,3},\d{3}\.")  # 1,234.5


class _Word(NamedTuple):
    text: str
    numbers: list[str] | None  # None for an option, an option's text, or anything unknown


def read_words(arguments: list[str]) -> list[str]:
    """The arguments for argparse: ["(30, 45,", "60)", "--json"] -> ["30", "45", "60", "--json"]."""
    result: list[str] = []
    earlier_sizes: list[int] = []
    for is_numbers, words in groupby(_split(arguments), lambda word: word.numbers is not None):
        run = list(words)
        if is_numbers:
            sizes = _group_sizes(run, commas_join=bool(earlier_sizes))
            _check_groups(sizes, earlier_sizes)
            earlier_sizes += sizes
            result += [number for word in run for number in word.numbers or ()]
        else:
            result += [word.text for word in run]
    return result


# Step one: split the words.


def _split(arguments: list[str]) -> Iterator[_Word]:
    """Each argument with the numbers in it. The file name in `--svg "(1, 2)"` holds none."""
    for previous, text in zip(["", *arguments], arguments):
        yield _Word(text, None if _is_text_option(previous) else _numbers_in(text))


def _is_text_option(word: str) -> bool:
    """Whether it is --svg or --order, or an abbreviation that argparse accepts, such as --s."""
    return len(word) > len("--") and any(option.startswith(word) for option in _TEXT_OPTIONS)


def _numbers_in(word: str) -> list[str] | None:
    """The numbers in a word such as "(30," or "30,45,60", each alone. None for any other word."""
    text = word.replace("\N{MINUS SIGN}", "-").strip()
    text = text.lstrip("([").rstrip(",").rstrip(")]")
    parts = _SEPARATOR.split(text.strip())
    if word.strip() and parts == [""]:  # a bracket or a comma that stands alone
        return []
    if not all(map(NUMBER_START.match, parts)):
        return None
    for unspaced in text.split():
        _check_commas(unspaced)
    return [part.removesuffix("\N{DEGREE SIGN}") for part in parts]


def _check_commas(text: str) -> None:
    """Refuse "30,5" and "1,234.5", which may be one number or two. "30,45,60" is a triple."""
    is_triple = text.strip(",").count(",") == 2
    if not is_triple and (_DECIMAL_COMMA.search(text) or _THOUSANDS_COMMA.search(text)):
        raise ValueError(
            f"the comma in {text!r} may be a decimal comma, or mark thousands. Write 1234.5 "
            "with a point alone, and put a space after a comma between numbers"
        )


# Step two: check the groups. A run is all the words of numbers between one option and the next.


def _group_sizes(run: Iterable[_Word], commas_join: bool) -> list[int]:
    """How many numbers there are in each group that was pasted together.

    - A word is a group: `"1 2" 3` gives [2, 1].
    - Brackets join words: `(1, 2) 3` gives [2, 1].
    - Commas join words if `commas_join`: `1, 2, 3` then gives [3]. They do not join in the first
      run, because in `--position 1, 2, 3, 30, 45, 60` they run on to all three angles.
    """
    sizes = [0]
    in_brackets = after_comma = False
    for text, numbers in run:
        opens_bracket = "(" in text or "[" in text
        closes_bracket = ")" in text or "]" in text
        continues_group = in_brackets or (commas_join and after_comma)
        if opens_bracket or (numbers and not continues_group):
            sizes.append(0)
        sizes[-1] += len(numbers or ())
        if closes_bracket:
            sizes.append(0)
        in_brackets = (in_brackets or opens_bracket) and not closes_bracket
        after_comma = text.rstrip().endswith(",")
    return [size for size in sizes if size]


def _check_groups(sizes: list[int], earlier_sizes: list[int]) -> None:
    """Refuse a run whose groups argparse would silently regroup into threes."""
    # A pair may not be filled up from the position's numbers, as in `(10, 20) --position 1 2 3 4`.
    # A whole triple leaves no doubt, so `(10, 20) --position (1, 2, 3) 30` is allowed.
    if earlier_sizes == [2] and sum(sizes) > 3 and 3 not in sizes:
        raise _wrong_size(2)

    # No group may run on past the third number, as in `10 20 --position (1, 2, 3, 4)`.
    start = 0
    for size in sizes:
        if start < 3 < start + size:
            raise _wrong_size(size)
        start += size


def _wrong_size(size: int) -> ValueError:
    return ValueError(f"angles and position are 3 numbers each, got a list of {size}")
