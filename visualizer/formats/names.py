"""Text from outside, made safe to print and to write in every format."""

import re
from collections.abc import Sequence

_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


def clean(text: str) -> str:
    """Breaks and tabs become spaces; other control characters and lone surrogates become U+FFFD."""
    return _UNSAFE.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def clean_lines(text: str) -> str:
    return "\n".join(map(clean, text.replace("\r\n", "\n").split("\n")))


def clean_names(names: Sequence[str]) -> tuple[str, ...]:
    """Distinct names stay distinct."""
    if not _UNSAFE.search("".join(names)):
        return tuple(names)
    taken = set(names)
    copies: dict[str, int] = {}
    result = list(names)
    for index, name in enumerate(names):
        base = new = clean(name)
        if base != name:
            while new in taken:
                copies[base] = copies.get(base, 1) + 1
                new = f"{base} ({copies[base]})"
            taken.add(new)
            result[index] = new
    return tuple(result)


class SharedTexts(dict[str, str]):
    """Gives one object for equal texts. A large file has the same names and weights a great many times."""

    def __missing__(self, text: str) -> str:
        if len(self) < 500_000:
            self[text] = text
        return text
