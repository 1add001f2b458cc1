"""Numbers as people paste them into a command: with commas, brackets and degree signs."""

import re
from itertools import accumulate

NUMBER_START = re.compile(r"[-+]?(\d|\.\d|inf|nan)", re.IGNORECASE)


def read_words(arguments: list[str]) -> list[str]:
    """The arguments, with pasted numbers taken apart. The text of an option is left as it is."""
    words: list[str] = []
    earlier: list[int] = []  # the length of each list of numbers before the latest option
    lists, in_brackets = [0], False  # and of each since: a word, or all that is in brackets
    for before, word in zip(["", *arguments], arguments):
        is_text = len(before) > 2 and ("--svg".startswith(before) or "--order".startswith(before))
        numbers = None if is_text else _numbers_in(word)
        words += [word] if numbers is None else numbers
        if numbers is None:
            _refuse_regrouping(earlier, lists)
            earlier += filter(None, lists)
            lists, in_brackets = [0], False
            continue
        # Commas join words too, unless they may be running on from the position to all 3 angles.
        is_joined = in_brackets or (earlier and before.rstrip().endswith(","))
        opens, closes = "(" in word or "[" in word, ")" in word or "]" in word
        if opens or (numbers and not is_joined):
            lists.append(0)
        lists[-1] += len(numbers)
        if closes:
            lists.append(0)
        in_brackets = (in_brackets or opens) and not closes
    _refuse_regrouping(earlier, lists)
    return words


def _numbers_in(word: str) -> list[str] | None:
    """The numbers in a word such as "(30," or "30,45,60", each alone. None for any other word."""
    text = word.replace("\N{MINUS SIGN}", "-").strip().lstrip("([").rstrip(",").rstrip(")]")
    parts = re.split(r"\s*,\s*|\s+", text.strip())
    if word.strip() and parts == [""]:  # punctuation that stood alone
        return []
    if not all(map(NUMBER_START.match, parts)):
        return None
    for run in text.split():
        is_doubtful = re.search(r"\d,\d+(?![\d.])|(?<![\d.])\d{1,3},\d{3}\.", run)
        if is_doubtful and run.strip(",").count(",") != 2:
            raise ValueError(
                f"the comma in {run!r} may be a decimal comma, or mark thousands. Write 1234.5 "
                "with a point alone, and put a space after a comma between numbers"
            )
    return [part.removesuffix("\N{DEGREE SIGN}") for part in parts]


def _refuse_regrouping(earlier: list[int], lists: list[int]) -> None:
    """No list may spill out of its triple, nor a pair be filled up from a position's numbers."""
    wrong = [count for count, end in zip(lists, accumulate(lists)) if end - count < 3 < end]
    if earlier == [2] and sum(lists) > 3 and 3 not in lists:
        wrong = earlier
    if wrong:
        raise ValueError(f"angles and position are 3 numbers each, got a list of {wrong[0]}")
