"""Binds the player's own SVG pictures into a vector PDF, a page each. Nothing is drawn here."""

import re
from xml.etree.ElementTree import ParseError

import typst
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from visualizer.core.errors import InputError

MOST_PAGES = 400

_DOCUMENT = b"""
#set page(width: auto, height: auto, margin: 0pt)
#range(sys.inputs.len()).map(i => image(bytes(sys.inputs.at(str(i))), format: "svg")).join(pagebreak())
"""

# Nothing else is let through: SVG could otherwise name files on the server.
_ELEMENT = re.compile(r"\{http://www\.w3\.org/2000/svg\}(?:svg|path|text|tspan)")
_ATTRIBUTE = re.compile(r"d|x|y|width|height|viewBox|fill|opacity|text-anchor|stroke[a-z-]*|font-[a-z]+|data-[a-z]+")


def bind_pdf(pages: list[str]) -> bytes:
    if not 0 < len(pages) <= MOST_PAGES:
        raise InputError(f"A PDF takes from 1 to {MOST_PAGES} pages.")
    for page in pages:
        _check(page)
    inputs = {str(number): page for number, page in enumerate(pages)}
    try:
        # 1.5 is the newest version that pdflatex includes without a warning.
        return typst.compile(_DOCUMENT, format="pdf", sys_inputs=inputs, pdf_standards=["1.5"])
    except typst.TypstError as error:
        raise InputError(f"A page could not be made into PDF: {error.message}.") from error


def _check(page: str) -> None:
    try:
        elements = list(fromstring(page).iter())
    except (ParseError, DefusedXmlException, UnicodeError) as error:
        raise InputError("One of the pages is not readable SVG.") from error
    if not all(_ELEMENT.fullmatch(one.tag) and all(map(_ATTRIBUTE.fullmatch, one.attrib)) for one in elements):
        raise InputError("A page may hold only paths and text.")
