"""What the marks in a column of weights mean. One weight alone cannot tell: 1,200 and (3) each have two readings."""

from collections.abc import Iterable

from visualizer.formats.amounts import amount_of
from visualizer.formats.builder import Builder
from visualizer.formats.limits import SureFault, shown
from visualizer.formats.weights import DASHES, decimal_marks, is_number

_MEANINGS = {True: "a decimal mark", False: "a thousands mark"}
_SIGNS = {"point": ".", "comma": ","}


def is_needed(text: str, delimiter: str) -> bool:
    """This spares most large files a second pass."""
    may_have_commas = "," in text and ('"' in text or delimiter != ",")
    return may_have_commas or "(" in text or (delimiter == ";" and "." in text)


def settle(texts: Iterable[str], builder: Builder, *, delimiter: str = "", in_cells: bool = False) -> None:
    """Tell the builder how to read these weights."""
    amounts = {text: amount_of(text) for text in dict.fromkeys(texts) if text}
    if "decimal" not in builder.options:
        _settle_decimal_mark([one.number if one else text for text, one in amounts.items()], delimiter, builder)
    bracketed = [text for text, amount in amounts.items() if amount and amount.is_bracketed]
    if bracketed and in_cells and "brackets" not in builder.options:
        _settle_brackets(bracketed, list(amounts), builder)


def _settle_decimal_mark(numbers: list[str], delimiter: str, builder: Builder) -> None:
    marked = [text for text in numbers if ("," in text or "." in text) and is_number(text)]
    proven = {marks[0] for marks in map(decimal_marks, marked) if len(marks) == 1}
    has_commas = any("," in text for text in marked)
    if not has_commas and (proven or not marked or delimiter != ";"):
        return
    sign = "comma" if has_commas else "point"
    example = shown(next(text for text in marked if _SIGNS[sign] in text))
    if proven:
        builder.decimal_mark = "point" if proven == {"point"} else "comma"
    else:
        builder.decimal_mark = _mark_by_delimiter(delimiter, sign, len(marked) < len(numbers), example, builder)
    _tell_decimal_mark(sign, example, builder, is_proven=bool(proven))


def _tell_decimal_mark(sign: str, example: str, builder: Builder, *, is_proven: bool) -> None:
    other = "comma" if builder.decimal_mark == "point" else "point"
    choices = [] if is_proven else [(other, f"It is {_MEANINGS[other == sign]}")]
    builder.notice(f"the {sign} in {example} taken as {_MEANINGS[builder.decimal_mark == sign]}", "decimal", *choices)


def _mark_by_delimiter(delimiter: str, sign: str, has_whole_numbers: bool, example: str, builder: Builder) -> str:
    """Spreadsheets part cells by semicolons where the comma is the decimal mark, and by commas where it is not."""
    if delimiter == ",":
        return "point"
    if delimiter == ";":
        return "comma" if sign == "comma" or has_whole_numbers else "point"
    builder.line = 0
    advice = "set the option decimal to comma for decimals, or to point for thousands"
    raise SureFault(f"the comma in {example} could mark decimals or thousands: {advice}")


def _settle_brackets(bracketed: list[str], texts: list[str], builder: Builder) -> None:
    """Accounts put brackets round negative amounts alone, and then write no minus inside them."""
    has_minus_inside = any(dash in text for text in bracketed for dash in DASHES)
    are_all = len(bracketed) == len(texts) and not any(amount and amount.unit for amount in map(amount_of, bracketed))
    if has_minus_inside or are_all:
        builder.brackets = "plain"
        builder.notice(f"the brackets in {shown(bracketed[0])} ignored", "brackets", ("minus", "Brackets are a minus"))
    else:
        builder.brackets = "minus"
        builder.notice(
            f"the brackets in {shown(bracketed[0])} taken as a minus", "brackets", ("plain", "Ignore the brackets")
        )
