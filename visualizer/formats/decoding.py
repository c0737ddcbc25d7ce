"""Bytes to text with plain line ends."""

import re
from contextlib import suppress

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown

_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}encoding=[\"']([\w-]+)")
_CODE_PAGES = (("cp1250", "Central European"), ("cp1251", "Cyrillic"), ("cp932", "Japanese"), ("gb18030", "Chinese"))
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_FENCE = re.compile(r"[ \t]*+```++[\w+#-]*+[ \t]*+")
_COLOUR = re.compile(r"\x1b\[[\d;]*+[mK]")
_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file: save it as xlsx or CSV",
    b"%PDF-": "a PDF, not a graph file",
    b"\x89PNG": "a picture, not a graph file",
    b"\xff\xd8\xff": "a picture, not a graph file",
}


def decode(data: bytes | str, builder: Builder) -> str:
    text = data if isinstance(data, str) else _decode(data, builder)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")  # DOS files end in 1A
    if "\x1b[" in text:
        text = _COLOUR.sub("", text)
        builder.notice("a terminal's colour codes removed")
    if binary := _BINARY.search(text):
        raise builder.fault(text.count("\n", 0, binary.start()) + 1, "this is binary data, not text in a known format")
    builder.lines = text.count("\n") + 1
    return _unfenced(text, builder)


def _unfenced(text: str, builder: Builder) -> str:
    """What stands in Markdown's code fences, as in text copied from a page or a chat. It keeps its line numbers."""
    lines, inside = text.split("\n") if "```" in text and not re.match(r"\s*+[<{]", text) else [], False
    if not (fences := [at for at, line in enumerate(lines) if _FENCE.fullmatch(line)]):
        return text
    if len(fences) % 2 and not lines[fences[0]].strip("` \t"):  # the copy began inside a block, or ended in one
        above, below = (sum(map(str.isdigit, "".join(part))) for part in (lines[: fences[0]], lines[fences[-1] :]))
        inside = above > below
    blocks = [range(len(lines))] * inside
    for at, line in enumerate(lines):
        if _FENCE.fullmatch(line):
            inside = not inside
            blocks += [range(at + 1, len(lines))] if inside else [range(blocks.pop().start, at)]
        elif not inside and line.strip() and not line.startswith("#"):
            builder.leave_out(at + 1, line)
    block = blocks[builder.choose_graph(len(blocks)) if len(blocks) > 1 else 0]
    return "\n" * block.start + "\n".join(lines[block.start : block.stop])


def _decode(data: bytes, builder: Builder) -> str:
    for start, what in _OTHER_FILES.items():
        if data.startswith(start):
            raise InputError(f"this is {what}")
    if encoding := builder.options.get("encoding") or _marked(data):
        return _strictly(data, encoding, builder)
    with suppress(UnicodeDecodeError):
        return data.decode()
    if (declared := _DECLARED.match(data)) and not declared[1].lower().startswith(b"utf"):
        return _strictly(data, declared[1].decode(), builder)
    # Text in a code page is almost never valid UTF-8 by chance, so mostly valid means damaged.
    sample = data[:1_000_000].decode(errors="replace")
    if len(sample) - len(sample.encode("ascii", "ignore")) > 2 * sample.count("\ufffd"):
        return _strictly(data, "utf-8", builder)
    builder.notice("not UTF-8, so read as Windows-1252", "encoding", *_CODE_PAGES)
    with suppress(UnicodeDecodeError):  # five bytes have no meaning there
        return data.decode("cp1252")
    return data.decode("latin-1")


def _marked(data: bytes) -> str | None:
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8"):
        if data.startswith("\ufeff".encode(encoding)):
            return encoding[:6]
    # Without a mark, UTF-16 shows in the zero half of each ASCII character.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if abs(even - odd) > min(len(data), 2000) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _strictly(data: bytes, encoding: str, builder: Builder) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        builder.line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"the text is not valid in the encoding {shown(encoding)}") from None
    except (LookupError, ValueError):
        good = ", ".join(["utf-8", "utf-16", "cp1252", *dict(_CODE_PAGES)])
        raise InputError(f"the encoding {shown(encoding)} is unknown: use one such as {good}") from None
