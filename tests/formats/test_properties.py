import json
import re
from dataclasses import replace

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.formats.examples import EXAMPLES
from visualizer.core.document import Caption, Document
from visualizer.core.errors import InputError
from visualizer.formats import OPTIONS, decode_link, encode_link, from_wire, read, to_wire, write

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)

AWKWARD = [
    *("0", "1", "2", "3", "007", "-1", "1,5", "inf", "x", "-", "a", "p", "c", "source", "target", "weight", "graph"),
    *("node", "a b", " a", "#", "%", "//", "->", "--", "→", '"', "'", "\\", "\\N", ",", ";", "|", ":", "=", "sep=;"),
    *("[", "]", "{", "}", "(", ")", "</script>", "&amp;", "*Vertices", "```", "a {b}", "w=1", "“", "\xa0"),
]
printable = st.text(st.characters(exclude_categories=["Cc", "Cs", "Cf", "Cn", "Zl", "Zp"]), min_size=1, max_size=5)
awkward = st.lists(st.sampled_from(AWKWARD), min_size=1, max_size=3).map("".join)
weights = st.integers(0, 3) | st.integers() | st.fractions(max_denominator=1000)
points = st.none() | st.tuples(st.floats(-1e30, 1e30), st.floats(-1e30, 1e30))
any_names = printable | awkward | st.sampled_from(AWKWARD)


@st.composite
def documents(draw, names=any_names):
    vertices = draw(st.lists(st.sampled_from("0123") if draw(st.booleans()) else names, unique=True, max_size=5))
    if not vertices:
        return Document()
    vertex = st.integers(0, len(vertices) - 1)
    positions = tuple(draw(points) for _ in vertices)
    return Document(
        tuple(vertices),
        tuple(draw(st.lists(st.tuples(vertex, vertex, weights), max_size=5))),
        positions if any(positions) else (),
        draw(st.none() | vertex),
        draw(st.just("") | names),
        tuple(draw(st.lists(st.builds(Caption, st.integers(0, 99), names), max_size=1))),
    )


def by_name(document):
    names = document.vertices
    return set(names), [(names[tail], names[head], weight) for tail, head, weight in document.arcs]


@seeded
@given(documents())
def test_round_trips(document):
    assert read(write(document, "snakes").encode()).document == document
    assert from_wire(json.loads(json.dumps(to_wire(document)))) == document
    assert decode_link(encode_link(document, "basic", 7)) == (document, "basic", 7)
    for format in ("graphml", "dot"):
        assert read(write(document, format).encode()).document == replace(document, captions=())


@settings(seeded, max_examples=600)
@given(documents())
@example(Document(("0", ":", "00"), ((0, 0, 0),)))
@example(Document(("O-", "1.5"), ((0, 1, -3),)))
def test_an_edge_list_reads_back_without_a_guess(document):
    reading = read(write(document, "edges"))
    remarks = "a vertex alone|no arcs found|kept as separate vertices"
    guesses = [one for one in reading.notices if not re.search(remarks, one.text)]
    assert (by_name(reading.document), guesses) == (by_name(document), [])


@seeded
@given(documents(st.text(st.sampled_from("a \n\r\0\x1b\x85\ud800\uffff\ufeff"), min_size=1, max_size=2)))
def test_unprintable_names_keep_the_graph(document):
    for format in ("snakes", "edges", "graphml", "dot"):
        copy = read(write(document, format).encode().decode()).document
        assert (len(copy.vertices), len(copy.arcs)) == (len(document.vertices), len(document.arcs))


def check_graph_or_message(data, options=None):
    try:
        reading = read(data, options=options)
    except InputError as error:
        message = str(error)
    else:
        assert from_wire(to_wire(reading.document)) == reading.document
        message = "; ".join([reading.summary, *(notice.text for notice in reading.notices)])
    assert message.encode()
    assert "\n" not in message


pieces = st.sampled_from([*AWKWARD, " ", " ", "\n", "\n", "\t", "null", "1e5", "\ud800", "<", ">", '""'])
options = st.dictionaries(
    st.sampled_from(list(OPTIONS)),
    st.sampled_from(["none", "counts", "names", "skip", "matrix", "edges", "comma", "2,1", "3", "from-0", "utf-16"]),
    max_size=1,
)


@settings(seeded, max_examples=500)
@given(st.binary() | st.lists(pieces, max_size=30).map("".join), options)
def test_anything_gives_a_graph_or_a_message(data, chosen):
    check_graph_or_message(data)
    check_graph_or_message(data, chosen)


@pytest.mark.parametrize("format", EXAMPLES)
@seeded
@given(st.lists(st.tuples(st.integers(0, 600), st.integers(0, 8), pieces), min_size=1, max_size=3))
def test_a_damaged_file_gives_a_graph_or_a_message(format, edits):
    text = EXAMPLES[format][0]
    for at, length, piece in edits:
        at %= len(text)
        text = text[:at] + piece + text[at + length :]
    check_graph_or_message(text)
    check_graph_or_message(text, {"format": format})


@pytest.mark.parametrize(
    "text", [*(text for text, _ in EXAMPLES.values()), "4 2\n1 2 5\n2 3 -1", "0 1 4\n1 0 2\n2 1 0"]
)
def test_every_offered_choice_can_be_taken(text):
    first = read(text)
    assert first.document.arcs
    for notice in first.notices:
        for value, _ in notice.choices:
            if notice.text.startswith("line 1 skipped"):  # the title is then a bad arc
                continue
            assert notice not in read(text, options={notice.option: value}).notices
