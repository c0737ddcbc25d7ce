import json
from fractions import Fraction

import pytest

from tests.formats.helpers import refusal
from visualizer import formats
from visualizer.core.errors import InputError
from visualizer.formats import MAX_BYTES, OPTIONS, parse_weight, read

HUGE = 10**11


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *((" −3 ", -3), ("+2.0", 2), ("4/2", 2), ("1e3", 1000), ("-0", 0), ("１２", 12), ("1 200", 1200)),
        *(("0.1", Fraction(1, 10)), ("-.5", Fraction(-1, 2)), ("1,5", Fraction(3, 2)), ("1/3", Fraction(1, 3))),
        *(("1.234", Fraction(617, 500)), ("5e-324", Fraction(5, 10**324))),
    ],
)
def test_weights_are_exact(text, value):
    assert (parse_weight(text), type(parse_weight(text))) == (value, type(value))


@pytest.mark.parametrize(
    "text",
    ["", "x", "nan", "inf", "-∞", "1/0", "1,234", "1_0", "0x1", "--1", ".", "²", "1e999999999", "1e-400", "9" * 5000],
    ids=lambda text: text[:12],
)
def test_bad_weights(text):
    with pytest.raises(InputError):
        parse_weight(text)


@pytest.mark.parametrize(
    "text",
    [
        f"{HUGE} 1\n1 2 3",
        f"{HUGE}\n1\n1 2 3",
        f"{HUGE} 1 1\n1 2 3",
        f"3 {HUGE}\n1 2 3",
        f"p sp {HUGE} 1",
        f"*Vertices {HUGE}",
        f"%%MatrixMarket matrix array real general\n{HUGE} {HUGE}",
        "a b 1e999999999",
        '{"links": [{"source": 1, "target": 2, "weight": 1e999999999}]}',
        "\n".join(f"a b 1/{10**30 + n}" for n in range(100)),
        "a -> " + "b " * 100_000,
        "[" * 100_000,
        "[" * 200 + "]" * 200,
        "(" * 200,
        "digraph" + "{" * 200,
        "graph [" + "a [" * 200,
        "<graphml>" + "<a>" * 200,
        "digraph { subgraph s {" + " ".join(map(str, range(3000))) + "} -> subgraph s }",
        "," + ",".join(f"v{n}" for n in range(8000)) + "".join(f"\nv{n},1" for n in range(8000)),
    ],
    ids=lambda text: text[:20],
)
def test_past_a_limit(text):
    assert "the limit of" in refusal(text)


def test_a_long_paragraph_is_not_held_to_the_limit_of_a_typed_line():
    text = " ".join(f"From {'v' * 500}{n} to {'v' * 500}{n + 1} costs {n}." for n in range(110))
    assert len(read(text).document.arcs) == 110


def test_file_size():
    assert "50 MB" in refusal(bytes(MAX_BYTES + 1))


@pytest.mark.parametrize("entity", ['"ha"', 'SYSTEM "other.xml"'])
def test_xml_entities(entity):
    assert refusal(f"<!DOCTYPE graphml [\n<!ENTITY a {entity}>]><graphml>&a;</graphml>").startswith("line 2: XML that")


def test_bad_options_list_the_good_ones():
    assert "weight, no-arc" in refusal("a b 1", zero="maybe")
    assert ", ".join(OPTIONS) in refusal("a b 1", colour="red")


def test_unprintable_names_stay_distinct():
    names = read(r'{"nodes": ["a\ud800", "a\u0000", "a\ufffd", "b\nc"], "links": []}').document.vertices
    assert names == ("a\ufffd (2)", "a\ufffd (3)", "a\ufffd", "b c")


@pytest.mark.parametrize("name", ["[" * 200, '"' + "{" * 200, "\\", '\\"]'])
def test_brackets_in_a_name_are_no_nesting_and_hide_none(name):
    text = json.dumps({"links": [{"source": name + "a", "target": "b", "weight": 1}], "more": 0})
    assert len(formats.read(text).document.arcs) == 1
    with pytest.raises(InputError, match="nesting is deeper"):
        formats.read(text.replace('"more": 0', f'"more": {"[" * 101}{"]" * 101}'))


@pytest.mark.parametrize(("lines", "cause"), [(4_000, "no arcs show at its start"), (50_000, "is guessed only up to")])
def test_a_long_text_that_is_no_graph_is_refused_without_guessing_through_it(lines, cause):
    line = "[2024-03-01 12:00:{:02}] INFO worker: the request for /index.html was served (status=200)\n"
    message = refusal("".join(line.format(at % 60) for at in range(lines)))
    assert cause in message
    assert "A large graph can be an edge list" in message


def test_a_long_literal_is_read_though_no_piece_of_it_is_a_graph():
    rows = (f"[{', '.join(f'{(u * v) % 7 + 1:>20}' for v in range(100))}]," for u in range(100))
    assert len(read("W = [\n" + "\n".join(rows) + "\n]").document.arcs) == 100 * 100
