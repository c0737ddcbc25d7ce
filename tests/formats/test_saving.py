import base64
import json
import zlib
from fractions import Fraction

import networkx as nx
import pytest

from tests.formats.helpers import refusal
from visualizer.core.document import Caption, Document, Scene
from visualizer.core.errors import InputError
from visualizer.formats import decode_link, encode_link, from_wire, read, to_wire, write

DOCUMENT = Document(("a", "é"), ((0, 1, -3), (1, 0, Fraction(10, 3))), ((0, 1.5), None), 1, "T", (Caption(2, "Look"),))

# Files and links like these two are in users' hands, so they must read for ever.
FORMAT_1_FILE = """{
  "format": 1,
  "title": "T",
  "source": "é",
  "vertices": [
    {"name": "a", "x": 0, "y": 1.5},
    {"name": "é"}
  ],
  "arcs": [
    {"from": "a", "to": "é", "weight": "-3"},
    {"from": "é", "to": "a", "weight": "10/3"}
  ],
  "captions": [
    {"step": 2, "text": "Look", "variant": "basic"}
  ]
}
"""
FORMAT_1_LINK = (
    "1.eNpljLsOwjAMRf_lzqakPAbyDYxsIYOJIoiomiiPCqnqv-MKmNjs43M84545PaBnTD7X4HyBNmAQrk0pf4IlcHYrNYp6wmYvyPSkCL3ayiJC"
    "iiXUEMeP1YnXHS2NbRjkWGLLzkNLW0MdZMJF3jtOv2RGqT5B78TwryrCOcanOBPnwOMKblyCw2KXf0jf-rC8AZC2Pp4"
)


def token(data):
    return "1." + base64.urlsafe_b64encode(zlib.compress(data)).decode()


def test_format_1_file():
    assert read(FORMAT_1_FILE.encode()).document == DOCUMENT
    assert write(DOCUMENT, "snakes") == FORMAT_1_FILE


def test_the_order_of_a_file_s_keys_and_other_keys_among_them_do_not_matter():
    data = json.loads(FORMAT_1_FILE)
    assert read(json.dumps(data, sort_keys=True)).document == DOCUMENT
    data["arcs"] = [{"weight": -3, "to": "é", "from": "a"}, data["arcs"][1] | {"note": "x"}]
    assert read(json.dumps(data)).document == DOCUMENT


def test_another_program_s_file_may_begin_as_ours_does():
    reading = read('{"format": 1, "nodes": ["a", "b"], "edges": [{"from": "a", "to": "b", "weight": -3}]}')
    assert (reading.format, reading.document.arcs) == ("json", ((0, 1, -3),))


def test_format_1_link():
    assert decode_link(FORMAT_1_LINK) == (DOCUMENT, "basic", 4)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 2', "the file has format 2"),
        ('"to": "a"', '"to": "z"', 'arc 2: "to" is "z"'),
        ('"to": "a"', '"to": null', 'arc 2: "to" must be the name'),
        ('{"from": "a", "to": "é", "weight": "-3"}', '["a", "é", "-3"]', '"arcs" must be a list of objects'),
        ('"10/3"', '"x"', 'arc 2: the weight "x"'),
        ('"x": 0', '"x": 1e999', 'the position of "a"'),
        ('{"name": "é"}', '{"name": "é"}, {"name": "é"}', 'two vertices are named "é"'),
        ('"step": 2', '"step": -1', "caption 1"),
    ],
)
def test_faults_in_a_saved_file(old, new, message):
    assert refusal(FORMAT_1_FILE.replace(old, new)).startswith(message)


def test_a_link_cut_anywhere_is_damaged():
    for length in range(len(FORMAT_1_LINK)):
        with pytest.raises(InputError, match="damaged"):
            decode_link(FORMAT_1_LINK[:length])


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("2" + FORMAT_1_LINK[1:], "format 2"),
        ("1.é", "damaged"),
        (token(b"[" * 50_000), "damaged"),
        (token(b'{"graph": 1, "variant": "basic", "step": 0}'), "damaged"),
        (token(b" " * 2_000_000), "unpacks to more"),
        ("1." + "A" * 8000, "8,000 characters"),
    ],
    ids=lambda text: text[:12],
)
def test_bad_links(link, message):
    with pytest.raises(InputError, match=message):
        decode_link(link)


def test_a_graph_too_big_for_a_link():
    with pytest.raises(InputError, match="too big for a link"):
        encode_link(Document(tuple(map(str, range(10_000)))), "basic", 0)


@pytest.mark.parametrize(
    "change",
    [
        *({"vertices": value} for value in (None, ["a", "a"], ["a", ""], ["a", 1])),
        *({"arcs": [arc]} for arc in ([0, 2, "1"], [-1, 0, "1"], [True, 0, "1"], [0, 1, 0.1], [0, 1, "inf"], [0, 1])),
        *({"positions": value} for value in ([None], [[0, float("nan")], None], [[10**400, 0], None], ["ab", None])),
        *({"source": 2}, {"title": 1}, {"captions": [{"step": "1", "text": ""}]}),
    ],
)
def test_the_wire_form_is_checked(change):
    with pytest.raises(InputError):
        from_wire(to_wire(DOCUMENT) | change)


def test_the_edge_list_is_plain():
    assert write(Document(("a", "b c", "d"), ((0, 1, -3),)), "edges") == 'a "b c" -3\nd\n'
    assert write(Document(("1", "2"), ((1, 0, 1), (0, 1, 5))), "edges") == "# from to weight\n2 1 1\n1 2 5\n"


def test_networkx_reads_the_graphml():
    graph = nx.parse_graphml(write(Document(("a", "b"), ((0, 1, Fraction(-1, 2)),)), "graphml"))
    assert list(graph.edges(data="weight")) == [("a", "b", -0.5)]


def test_a_scene_is_saved_in_a_file_and_a_link():
    scene = Scene("weight", tree=True, compare="dijkstra", round=0, lit_arcs=(0,), lit_vertices=("7",), stars=False)
    captions = (Caption(0, "One\nTwo", scene=scene), Caption(0, "Usual view", scene=Scene()), Caption(1, "As before"))
    document = Document(("7", "b"), ((0, 1, -1),), captions=captions)
    assert read(write(document, "snakes")).document == document
    assert decode_link(encode_link(document, "basic", 0))[0] == document


@pytest.mark.parametrize(
    ("scene", "cause"),
    [
        ([], "must be an object"),
        ({"trees": True}, 'no "trees"'),
        ({"tree": "yes"}, "true or false"),
        ({"numbers": "all"}, "one of reduced"),
        ({"round": -1}, "a whole number"),
        ({"lit_arcs": 3}, "a list"),
    ],
)
def test_a_bad_scene_is_refused_with_its_cause(scene, cause):
    with pytest.raises(InputError, match=f"caption 1: .*{cause}"):
        from_wire({"vertices": [], "arcs": [], "captions": [{"step": 0, "text": "x", "scene": scene}]})
