"""Text for a terminal, a file or another program, in whatever encoding that has."""

import codecs
import io
import re
import sys
from collections.abc import Iterable

_PLAIN = {
    **{"−": "-", "→": "->", "…": "...", "≈": "~", "≤": "<=", "≥": ">=", "≠": "!=", "×": "x", "·": "*", "′": "'"},
    **{"ℓ": "l", "𝒯": "T", "δ": "delta", "√": "sqrt ", "∞": "inf", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")"},
    **{"’": "'", "₂": "2", "²": "^2", "Õ": "O~", "›": ">", "‹": "<", "\u2068": "", "\u2069": ""},
}
_MINUS = re.compile(r"−(?=[\d ])")


def prepare() -> None:
    if sys.stderr is None:  # print would then put its messages among the output
        sys.stderr = io.StringIO()
    codecs.register_error("snakes-plain", _spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="snakes-plain")


def write(pieces: Iterable[str], *, flush: bool = False) -> None:
    """Other programs do not take a true minus sign for one."""
    redirected = not sys.stdout.isatty()
    for piece in pieces:
        print(_MINUS.sub("-", piece) if redirected else piece, end="", flush=flush)


def write_lines(lines: Iterable[str]) -> None:
    write(f"{line}\n" for line in lines)


def write_file(text: str) -> None:
    """A graph file is UTF-8 wherever it goes, or it could not keep its names."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8")
    print(text, end="")


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    return _PLAIN.get(letter, letter.encode("ascii", "backslashreplace").decode()), error.start + 1
