"""Any text as words, quoted texts, numbers and marks. No language is assumed."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from visualizer.formats.weights import DASHES

VALUES = ("word", "text", "number")
ASSIGNS = ("=", ":=", "<-")
ARROW = re.compile(r"(?P<back><[-=]+>?|[←⟵↔⟷⇄])|[-=~]+>|-\S+->|[→⟶⇒➔➝➞↦]")

_GOES_ON = re.compile(r"(?<=[\d,]\ )\.\.\.\n(?=\ )")  # MATLAB's mark for a line that goes on
_COMMENTS = (
    r"(?<!\[)\#(?![{(\[\d]|define)[^\n]*+",  # but not #1, #[…] or #define
    r"(?<!:)//[^\n]*+",  # but not in an address
    r"%(?=[\s%])(?<![\w)]%)(?<![\w)]\ %)[^\n]*+",  # but not a remainder
    r"(?<![^\n])(?:;|%\w|--\ )[^\n]*+",  # at the start of a line
    r";;\ [^\n]*+",
    r"(?<=[,;\s]\ )--\ (?=[^\W\d]{3})[^\n]*+",  # but not an undirected edge
    r"(?s:/\*.*?(?:\*/|\Z))",
    r"(?s:\(\*\s.*?(?:\*\)|\Z))",
    r'(?s:""".*?(?:"""|\Z))',
    r"(?<=\[)\||\|(?=\])",  # the bars of OCaml's [| |]
    _GOES_ON.pattern,
    r"(?<![^\n])(?:In\ \[\d++\]:|\ *+\.\.\.:|>>>)",  # Python's prompts
)
_TEXTS = (
    r'"(?:[^"\\\n]|\\.){0,999}+"',
    r"(?<![\w)\]])'(?:[^'\\\n]|\\.){0,999}+'(?!\w)",  # but not an apostrophe
    r"[“‘][^“‘”’\n]{0,999}+[”’]",
)

# Only where a value begins is a dash sure to be a minus, even if a space or a bracket follows it.
_VALUE_BEGINS = r"(?:(?<=[,(\[{=:])|(?<=[,(\[{=:]\ ))"
_SIGNS = (rf"{_VALUE_BEGINS}[{DASHES}]\ ++", rf"[{DASHES}+][$€£]?", r"(?i:minus|negative)\ ", "&minus;")
_ML_MINUS = r"(?:(?<=[,(])|(?<=,\ ))~"
_DIGITS = r"(?:\d++(?:_\d{3})*+(?:[./]\d++)?|(?<!\.)\.\d++)(?:[eEdD][-+]?\d++)?"
_NUMBER = rf"(?:{'|'.join(_SIGNS)}|{_ML_MINUS})?{_DIGITS}"
_TYPE_OR_UNIT = r"(?:[fFdDlLmMuU]{1,2}|_?[iuf]\d\d?|[kc]m|mi|min|ms|[hs])?(?!\w|\.\d)"
_SHAFT = r"(?<![-(\[|])(?<!-\ )-[\d.]++-++>"  # in a -4-> b, the dash is no sign
_NUMBERS = (
    rf"{_VALUE_BEGINS}[{DASHES}]\ ?\((?P<negated>{_DIGITS})\)(?![-=]*+>)",
    rf"\((?P<bracketed>{_NUMBER})\.?\)",
    rf"(?!{_SHAFT})(?P<number>{_NUMBER}){_TYPE_OR_UNIT}",
)

_CAPITALISED = "[A-ZÀ-Þ][a-zß-ÿ]++"
_PROPER_NAME = re.compile(
    rf"(?<!\w)(?!Inf|None|Nil|Null)(?:(?:St\.|{_CAPITALISED})\ ){{0,3}}{_CAPITALISED}(?![\w(]|-\w)"
)
_WORDS = (
    _PROPER_NAME.pattern,
    r"\d++(?:\.\d++){2,}+",  # a version
    # An end in "(a.b, c): 4". Elsewhere a dot or a dash between words is code.
    r"(?<=[(,\ ])\w++(?:[.-][^\W\d]\w*+){1,9}+(?=(?:,[^(),\n]{1,40})?\)\ ?[:=]\ ?[-−\d])",
    r"\w++(?:(?<=[^\W\d]{2})-[^\W\d]{2}\w*+|['’]\w++)*+['′]*+",
    rf"{_VALUE_BEGINS}[{DASHES}]\ ?[^\W\d]\w*+(?=\ ?[,)\]}};]|$)",  # a negated variable
)
_MARKS = (r"-(?:[a-z]{1,9}+|\[#\w++\])-++>", r"<?[-=~]{1,9}+>", r"<[-=]++", r"--++", r"[:=<>!]=", "::", r"\S")

_TOKEN = re.compile(
    rf"(?P<comment>{'|'.join(_COMMENTS)})|(?P<text>{'|'.join(_TEXTS)})|(?<![\w)\]])(?:{'|'.join(_NUMBERS)})"
    rf"|(?P<word>{'|'.join(_WORDS)})|{'|'.join(_MARKS)}",
    re.MULTILINE,
)
_ANY_MINUS = re.compile(rf"^(?:[{DASHES}~] *|\w+ |&\w+;)")
_PLAIN_DIGITS = str.maketrans("dD", "ee", "_$€£")
_PLAIN_MARKS = {"⟨": "(", "⟩": ")"}
_LETTER_OF_KIND = {kind: kind[0] for kind in VALUES} | dict.fromkeys(ASSIGNS, "=")


class Token(NamedTuple):
    kind: str  # one of VALUES, or the mark itself
    text: str  # without quotation marks, or a number's suffix
    start: int
    end: int
    starts_line: bool

    @property
    def is_negative(self) -> bool:
        return self.text.startswith(tuple(DASHES))

    def calls(self, following: "Token") -> bool:
        """Is it the f of f(…), f[…] or f!(…)?"""
        return self.kind == "word" and following.kind in "([!" and following.start == self.end


def kinds_of(tokens: Iterable[Token]) -> str:
    """A character for each token, for patterns: w, t and n for the values, → for an arrow, and = for any assignment.

    >>> kinds_of(tokens_of("x := f('a' -> b, 3)"))
    'w=w(t→w,n)'
    """
    return "".join(_LETTER_OF_KIND.get(one.kind) or ("→" if is_arrow(one.kind) else one.kind[0]) for one in tokens)


def is_arrow(mark: str) -> bool:
    return ARROW.fullmatch(mark) is not None


def tokens_of(text: str) -> Iterator[Token]:
    """Comments are left out, and every spelling of a minus becomes "-".

    >>> [token.text for token in tokens_of("f('a b', - 4.0f, -(2), −w) -> n-1  # no")]
    ['f', '(', 'a b', ',', '-4.0', ',', '-2', ',', '-w', ')', '->', 'n', '-', '1']
    """
    leading_words = _leading_words(text)
    at = 0
    last_end = 0
    while found := _TOKEN.search(text, at):
        start, at = found.span()
        if found.lastgroup == "comment":
            continue
        kind, value = _kind_and_text(found)
        if kind == "word" and " " in value and value.partition(" ")[0] in leading_words:
            value = value.partition(" ")[0]
            at = start + len(value)
        line_break = text.rfind("\n", last_end, start)
        starts_line = not last_end or (line_break >= 0 and not _GOES_ON.match(text, max(line_break - 3, 0)))
        yield Token(kind, value, start, at, starts_line)
        last_end = at


def _kind_and_text(found: re.Match[str]) -> tuple[str, str]:
    if not found.lastgroup:
        return "number" if found[0].isdecimal() else _PLAIN_MARKS.get(found[0], found[0]), found[0]
    value = found[found.lastgroup]
    if found.lastgroup == "text":
        return "text", re.sub(r"""\\(["'\\])""", r"\1", value[1:-1])
    if found.lastgroup == "word" and not value.isdecimal():
        return "word", value if value[0].isalnum() else _ANY_MINUS.sub("-", value)
    sign = "-" if found.lastgroup == "negated" else ""
    return "number", sign + _ANY_MINUS.sub("-", value).translate(_PLAIN_DIGITS)


def _leading_words(text: str) -> set[str]:
    """Words with capitals make one name. But a first word is no part of it, if the rest is also a name by itself.

    >>> sorted(_leading_words("Connect Rome to New York. Connect Oslo to Rome."))
    ['Connect', 'From', 'The']
    """
    names = set(_PROPER_NAME.findall(text))
    return {"From", "The"} | {name.partition(" ")[0] for name in names if name.partition(" ")[2] in names}
