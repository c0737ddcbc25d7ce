import pytest

from tests.formats.helpers import arcs, notices, refusal, vertices
from visualizer.core.document import Document
from visualizer.formats import read


@pytest.mark.parametrize(
    "text",
    [
        *("a b -3", "a -> b: -3", "a→b −3", "a->b:-3", "b <- a -3", "a => b, -3", "a -> b = -3", "a->b(-3)"),
        *("a b (-3)", "a b: -3", "a b:-3", "a,b,-3", "a;b;-3", "a\tb\t-3", "a b\t-3", "a b, -3", "a b -3;"),
        *("  a   b  –3  ", "a\xa0b\xa0-3", "a b -3 # why", "% one\n// two\n# three\n\na b -3", '"a" "b" -3'),
        *("a b {'color': 'red', 'weight': -3}", "a b weight=-3", "a -> b [weight=-3];", "a b -6/2", "a b -0.3e1"),
        *("[('a', 'b', -3)]", "edges = [\n  (a, b, -3),  # why\n]", "(a, b, -3)", "(a, b): -3", '[["a", "b", -3]]'),
        *("graph = {'a': {'b': -3}, 'b': {}}", "{'a': [('b', -3)]}", "{('a', 'b'): -3}", "```text\na b -3\n```\n"),
        *("[('a', 'b', {'weight': -3})]", "| from | to | weight |\n|---|---|---|\n| a | b | -3 |"),
    ],
)
def test_ways_to_type_an_arc(text):
    assert read(text).document == Document(("a", "b"), ((0, 1, -3),))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("New York -> Los Angeles: 5", "New York>Los Angeles:5"),
        ("a b 1\na b 2\na a 0.1\nb a 1/3", "a>b:1 a>b:2 a>a:0.1 b>a:1/3"),
        ("a -- b 2\nc - d 1\ne <-> e 4", "a>b:2 b>a:2 c>d:1 d>c:1 e>e:4"),
        ("a b\nb c inf\nc d 2", "a>b:1 c>d:2"),
        ('a "b w=1"', "a>b w=1:1"),
        ("u v w\ns u 1\nu v 2", "s>u:1 u>v:2"),
        ("start,end,cost\nstart,end,1", "start>end:1"),
        ("x,y,w\n1,2,3", "1>2:3"),
        ("007 7 1", "007>7:1"),
        ("s t", "s>t:1"),
        ("start end", "start>end:1"),
        ("v1 v2\nv3 v4", "v1>v2:1 v3>v4:1"),
        ("source target 3\nfrom to 4", "source>target:3 from>to:4"),
        ("a b 1,5\nb c 2", "a>b:1.5 b>c:2"),
        ("a\tb\t3\nb c\t4", "a>b:3 b>c:4"),
        ("a,b,3\nb,c,1\nd e 4", "a>b:3 b>c:1 d>e:4"),
        ("# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n0\t1\n1\t2", "0>1:1 1>2:1"),
        ("# Undirected graph\n0\t1", "0>1:1 1>0:1"),
        ("# weight source target\n3 a b", "a>b:3"),
    ],
)
def test_lists(text, expected):
    assert arcs(text) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b x", 'line 1: the weight "x" is not a number'),
        ("a b x\nc d 1\nd e 2", 'line 1: the weight "x"'),
        ("a,b,x\nc,d,1\nd,e,2", 'line 1: the weight "x"'),
        ("s t x\na b 1", 'line 1: the weight "x"'),
        ("a b nan\nc d 1", 'line 1: the weight "nan"'),
        ("a b 1\n\n# c\nb c -inf", 'line 4: the weight "-inf" is not a finite number'),
        ("a b 1 2\nb c 1", "line 1: 4 fields"),
        ("a b 1\nb c 1\nc d 1\n1,2,3,4", "line 4: 4 fields"),
        ("a -> b 3 4", "line 1: 4 fields"),
        ("a -> b 1\nb -> c -> d", "line 2: there are several arrows"),
        ("a b 1\nb c 2\na -3 -> b 2", "line 3: the weight goes last"),
        ("a b 1\na ->", "line 2: the arrow needs a vertex"),
        ("a: b(1)\nb: c(2), d(x)", 'line 2: "b: c(2), d(x)" is not a vertex with its arcs'),
        ('a b 1\na "b 3', "line 2: a quotation mark is not closed"),
        ("from to weight\n:\na b 1", "line 2: the arc has no vertex to start from"),
        ("aa bb cc dd\n:\n1 2 3 4", "line 1: this is not a form that I know"),
        ("a b 1/0", 'line 1: the weight "1/0" divides by zero'),
        ("[(a, b, 1),\n (b, c, x)]", 'line 2: the weight "x"'),
        ("[(a, b, 1),\n (b, c, 2]", 'line 2: unexpected "]"'),
        ("[(a, b, __import__('os').getpid())]", "line 1: expected an arc"),
    ],
)
def test_faults_name_their_line(text, message):
    assert refusal(text).startswith(message)


@pytest.mark.parametrize(
    ("text", "names", "source"),
    [
        ("4 2\n1 2 5\n2 3 -1", "1 2 3 4", None),
        ("4\n2\n0 1 5\n1 2 -1", "0 1 2 3", None),
        ("4 2 1\n0 1 5\n1 2 -1", "0 1 2 3", 1),
        ("4 2\n3\n1 2 5\n2 3 -1", "1 2 3 4", 2),
        ("4 4 2\n1 2 5\n2 3 -1", "1 2 3 4", None),
        ("4\n0 1 5\n1 2 -1", "0 1 2 3", None),
        ("1\n4 2\n1 2 5\n2 3 -1", "1 2 3 4", None),
        ("4 2\n1 2\n2 3", "1 2 3 4", None),
        ("4,2\n1,2,5\n2,3,-1", "1 2 3 4", None),
        ("My graph\n4 2\n1 2 5\n2 3 -1", "1 2 3 4", None),
        ("3 2\nA B 5\nB C -1", "A B C", None),
        ("4 2\n1 2 5\n2 3 -1\n1 3\n0 0", "1 2 3 4", 0),
        ("3 2 1 0\n1 2 5\n0 1 -1\n2\n0 0 0 0", "0 1 2", 0),
        ("3 0", "1 2 3", None),
        ("1 2\n2 3\n3 1", "1 2 3", None),
        ("3 2 7\n1 2 5\n2 3 -1", "3 2 1", None),
    ],
)
def test_count_headers(text, names, source):
    assert (vertices(text), read(text).document.source) == (names, source)


def test_counts_can_be_overruled():
    text = "3 2 1\n1 2 5\n2 3 -1"
    assert "first line taken as counts and the source" in notices(text)
    assert arcs(text, header="none") == "3>2:1 1>2:5 2>3:-1"
    assert vertices("4 1\n1 2 5", names="from-0") == "0 1 2 3"
    assert vertices("5 9\n1 2\n2 3", header="counts") == "1 2 3 4 5"


def test_a_count_that_is_off_loses_no_arc():
    assert arcs("4 1\n1 2 5\n2 3 -1") == "1>2:5 2>3:-1"
    assert "1 arc declared, but 2 found" in notices("4 1\n1 2 5\n2 3 -1")
    assert "first line taken as an arc" in notices("4 5 1\n0 1 2\n0 2 3\n1 2 -5")
    assert arcs("4 5 1\n0 1 2\n0 2 3\n1 2 -5", header="counts") == "0>1:2 0>2:3 1>2:-5"
    assert "3 vertices declared, but 4 found" in notices("3 3\n1 2 5\n2 3 -1\n3 4 1")


def test_two_graphs_whose_counts_are_off_are_refused():
    assert "a second graph" in refusal("3 2\n1 2 5\n2 3 -1\n2 7\n1 2 4")


def test_a_negative_undirected_edge_is_called_a_cycle():
    assert "negative cycle" in notices("a -- b -1")
    assert "negative cycle" in notices("a b -1", direction="undirected")
    assert arcs("a -- b -1", direction="directed") == "a>b:-1"


@pytest.mark.parametrize("text", ["", " \n", "# nothing\n"])
def test_nothing_is_a_graph_only_when_typed(text):
    assert read(text).document == Document()
    assert refusal(text.encode()) == "the file has no vertices and no arcs"


def test_summary():
    assert read("a b -1\nb c 0\nd").summary == "4 vertices, 2 arcs, 1 negative"


def test_a_typed_decimal_comma_may_have_any_number_of_digits():
    assert arcs("a b 0,35\nb c -12,125") == "a>b:0.35 b>c:-12.125"


@pytest.mark.parametrize("text", ["a b 1\nb 2", "a b\nb -3", "x y\na-b 3"])
def test_a_weight_in_a_vertexs_place_is_refused(text):
    assert refusal(text).startswith("line 2:")
    assert "looks like a weight" in refusal(text)


def test_names_and_numbers_may_mix_where_there_are_no_weights():
    assert (arcs("s 1\n1 t"), arcs("a -3", weight="none")) == ("s>1:1 1>t:1", "a>-3:1")


def test_names_that_only_look_alike_are_reported():
    assert '"é" is spelled with accents stored in two ways' in notices("a \u00e9 1\ne\u0301 b 1")
