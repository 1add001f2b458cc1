"""Numbers as people paste them into a command: with commas, brackets and degree signs."""

import re

NUMBER_START = re.compile(r"[-+]?(\d|\.\d|inf|nan)", re.IGNORECASE)
# In words that are joined by NUL: all that is in brackets, or a word and those its commas link.
_LIST = re.compile(r"[(\[][^)\]]*|[^\0\s,()\[\]](?:\0?,\0?|[^\0()\[\]])*")
_ITEM = re.compile(r"[^\0\s,(\[]+")


def read_words(arguments: list[str]) -> list[str]:
    """The arguments, with pasted numbers taken apart. The text of an option is left as it is."""
    words, pasted = [], []
    for before, word in zip(["", *arguments], arguments):
        if _is_option(before, "--svg") or _is_option(before, "--order"):
            words.append(word)
        else:
            words += _numbers_in(word)
            pasted.append(word)
    for stretch in re.split(r"\0(?=--)", "\0".join(pasted)):  # from one option to the next
        _refuse_regrouping(_LIST.findall(stretch))
    return words


def _is_option(word: str, option: str) -> bool:
    return len(word) > 2 and option.startswith(word)  # argparse takes any start of the name


def _numbers_in(word: str) -> list[str]:
    """The numbers in a word such as "(30," or "30,45,60", each alone. Any other word is kept."""
    text = word.replace("\N{MINUS SIGN}", "-").strip().lstrip("([").rstrip(",").rstrip(")]")
    parts = re.split(r"\s*,\s*|\s+", text.strip())
    if word.strip() and parts == [""]:  # punctuation that stood alone
        return []
    if not all(map(NUMBER_START.match, parts)):
        return [word]
    for run in text.split():
        is_doubtful = re.search(r"\d,\d+(?![\d.])|(?<![\d.])\d{1,3},\d{3}\.", run)
        if is_doubtful and run.strip(",").count(",") != 2:
            raise ValueError(
                f"the comma in {run!r} may be a decimal comma, or mark thousands. Write 1234.5 "
                "with a point alone, and put a space after a comma between numbers"
            )
    return [part.removesuffix("\N{DEGREE SIGN}") for part in parts]


def _refuse_regrouping(lists: list[str]) -> None:
    """No list may spill from one triple into the next, nor be left as a pair to fill up later."""
    counts = [len(_ITEM.findall(text)) for text in lists if not text.startswith(("--", "-h"))]
    for i, count in enumerate(counts):
        filled = sum(counts[:i]) % 3 + count
        if filled > 3 or (count == filled == 2 and i == len(counts) - 1):
            raise ValueError(f"angles and position are 3 numbers each, got a list of {count}")
