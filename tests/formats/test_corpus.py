"""The inputs of corpus.toml, as they are and with their numbers respelled."""

import re
import tomllib
from pathlib import Path

import pytest

from visualizer.core.errors import InputError
from visualizer.core.spelling import spell
from visualizer.formats import read
from visualizer.formats.shapes import evidence

CORPUS = tomllib.loads(Path(__file__).with_name("corpus.toml").read_text(encoding="utf-8"))
NEGATIVE = re.compile(r"(?<![\w)\]-])[-−](\d++(?:\.\d++)?)(?!\w|,\d{3})")
WITH_A_MINUS = [
    name for name, case in CORPUS.items() if case.keys() == {"text", "arcs"} and NEGATIVE.search(case["text"])
]
MINUSES = ("- {}", "-({})", "−{}", "–{}", "‑{}", "－{}", "− {}")
SUMS = ("-{} - 11", "-{} + 11", "-{}*11", "11*-{}", "-{}^2", "abs(-{})")


def outcome(text, options=None):
    """The sorted arcs, or the refusal."""
    try:
        reading = read(text, options=options)
    except InputError as error:
        return str(error)
    names = reading.document.vertices
    return sorted(f"{names[u]}>{names[v]}:{spell(weight)}" for u, v, weight in reading.document.arcs)


def respelled(text, number, spelling):
    return text[: number.start()] + spelling.format(number[1]) + text[number.end() :]


def first_negative_weight(text):
    """The first negative number on which the arcs depend. A text may have none, and only negative coordinates."""
    graph = outcome(text)
    return next((one for one in NEGATIVE.finditer(text) if outcome(respelled(text, one, "-97")) != graph), None)


@pytest.mark.parametrize("name", CORPUS)
def test_an_input_gives_its_answer(name):
    case = CORPUS[name]
    found = outcome(case["text"], case.get("options"))
    if isinstance(found, str) and "refused" in case:
        assert case["refused"] in found
    else:
        assert found == sorted(case["arcs"])


@pytest.mark.parametrize("name", WITH_A_MINUS)
def test_a_minus_is_never_lost_and_a_sum_is_never_cut_short(name):
    text = CORPUS[name]["text"]
    if not (number := first_negative_weight(text)):
        pytest.skip("its negative numbers are no weights")
    for spelling in MINUSES:
        found = outcome(respelled(text, number, spelling))
        assert isinstance(found, str) or found == outcome(text), spelling
    for spelling in SUMS:
        changed = respelled(text, number, spelling)
        assert isinstance(outcome(changed), str) or read(changed).has("warning") or read(changed).has("doubt"), spelling


@pytest.mark.parametrize("sign", evidence.WEIGHTS, ids=lambda sign: sign.__name__)
def test_each_piece_of_evidence_is_needed_by_an_input(sign, monkeypatch):
    case = CORPUS[f"needs {sign.__name__}"]
    monkeypatch.setitem(evidence.WEIGHTS, sign, 0)
    assert outcome(case["text"], case.get("options")) != sorted(case["arcs"])
