"""A graph, a variant and a step as a token for a URL."""

import base64
import json
import re
import zlib
from collections.abc import Mapping
from typing import Any

from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.formats.limits import check_json_nesting
from visualizer.formats.names import clean
from visualizer.formats.wire import checked_view, from_wire, to_wire

FORMAT = 1
MAX_LENGTH = 8_000  # servers commonly refuse longer request lines
MAX_INFLATED = 1_000_000

_TOO_BIG = f"this graph is too big for a link (the limit is {MAX_LENGTH:,} characters): save it as a file instead"


def encode_link(document: Document, variant: str, step: int, view: Mapping[str, object] | None = None) -> str:
    """The token for `?link=`, in linear time. One that would pass MAX_LENGTH is refused with a ValueError.

    Parameters
        document  the graph, with its positions and captions
        variant   "basic" or "improved"
        step      the step to open at
        view      what is set on screen, by the names of a scene's fields

    >>> decode_link(encode_link(Document(("a",)), "basic", 4))[1:]
    ('basic', 4)
    """
    members = {"graph": to_wire(document), "variant": variant, "step": step}
    data = json.dumps(members | {"view": checked_view(dict(view))} if view else members, separators=(",", ":")).encode()
    if len(data) > MAX_INFLATED:
        raise InputError(_TOO_BIG)
    token = f"{FORMAT}.{base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip('=')}"
    if len(token) > MAX_LENGTH:
        raise InputError(_TOO_BIG)
    return token


def decode_link(token: str) -> tuple[Document, str, int]:
    """The document, variant and step that `encode_link` put in `token`, in linear time. Damage is a ValueError."""
    return decode_with_view(token)[:3]


def decode_with_view(token: str) -> tuple[Document, str, int, dict[str, Any]]:
    if len(token) > MAX_LENGTH:
        raise InputError(f"the link is longer than the limit of {MAX_LENGTH:,} characters")
    number, _, body = token.strip().partition(".")
    if body and re.fullmatch("[1-9][0-9]{0,5}", number) and int(number) > FORMAT:
        raise InputError(f"the link has format {number}, and this version reads format {FORMAT}: update the program")
    match _unpack(body) if number == str(FORMAT) else None:
        case {"graph": graph, "variant": str(variant), "step": step, **rest} if type(step) is int and step >= 0:
            try:
                return from_wire(graph), clean(variant), step, checked_view(rest.get("view", {}))
            except InputError as error:
                raise InputError(f"the link is damaged: {error}") from None
    raise InputError("the link is damaged or cut short: ask for it again")


def _unpack(body: str) -> object:
    inflater = zlib.decompressobj()
    try:
        packed = base64.b64decode(body + "=" * (-len(body) % 4), b"-_", validate=True)
        data = inflater.decompress(packed, MAX_INFLATED + 1)
        if len(data) <= MAX_INFLATED:
            check_json_nesting(text := data.decode())
            return json.loads(text) if inflater.eof and not inflater.unused_data else None
    except (ValueError, zlib.error):
        return None
    raise InputError(f"the link unpacks to more than the limit of {MAX_INFLATED:,} bytes")
