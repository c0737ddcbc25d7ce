import json

import networkx as nx
import pytest

from tests.formats.examples import EXAMPLES
from tests.formats.helpers import arcs, notices, refusal, vertices
from visualizer.core.errors import InputError
from visualizer.formats import read

MTX = "%%MatrixMarket matrix "


@pytest.mark.parametrize("format", EXAMPLES)
def test_the_content_decides_the_format(format):
    text, expected = EXAMPLES[format]
    data = text.replace("\n", "\r\n").encode("utf-16")
    assert read(data, "wrong.csv").format == format
    assert arcs(data) == arcs(text, format=format) == expected


@pytest.mark.parametrize(
    ("format", "point"),
    [
        ("pajek", (0.1, 0.2)),
        ("dot", (1, -2)),
        ("gml", (1, 2)),
        ("graphml", (15, 20)),
        ("gexf", (1, -2)),
        ("json", (1, 2)),
    ],
)
def test_positions_have_y_downwards(format, point):
    assert read(EXAMPLES[format][0]).document.positions[:2] == (point, None)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p edge 3 1\ne 1 2", "1>2:1 2>1:1"),
        ("p min 2 1\nn 1 5\na 1 2 0 9 -4", "1>2:-4"),
        ("c no problem line\na 1 2 5\na 2 3 1", "1>2:5 2>3:1"),
        (MTX + "coordinate pattern symmetric\n2 2 2\n2 1\n2 2", "2>1:1 1>2:1 2>2:1"),
        (MTX + "coordinate integer skew-symmetric\n2 2 1\n2 1 -4", "2>1:-4 1>2:4"),
        (MTX + "array real general\n2 2\n0\n3\n-1\n0", "2>1:3 1>2:-1"),
        (MTX + "array real symmetric\n2 2\n0\n3\n5", "2>1:3 1>2:3 2>2:5"),
        (MTX + "array real skew-symmetric\n3 3\n1\n0\n2", "2>1:1 1>2:-1 3>2:2 2>3:-2"),
        ("*Vertices 2\n*Matrix\n0 -2\n0 1", "1>2:-2 2>2:1"),
        ("*Vertices 3 1\n*Matrix\n4 0", "1>2:4 2>1:4"),
        ("*vertices 3\n*edgeslist\n1 2 3", "1>2:1 2>1:1 1>3:1 3>1:1"),
        ("graph{a--b[cost=2]}", "a>b:2 b>a:2"),
        ("strict digraph{a->b[weight=1] a->b[weight=2]}", "a>b:2"),
        ("digraph{a\xa0->\xa0b\xa0[label=2] b->a}", "a>b:2 b>a:1"),
        ("digraph{a,b->c}", "a>c:1 b>c:1"),
        ("digraph{a->b[dir=back] c->d[dir=both]}", "b>a:1 c>d:1 d>c:1"),
        ('digraph{node[label="\\N"] 1->2[label=go]}', "1>2:1"),
        ('digraph{1[label="x\\ny"] 2[label=z] 1->2[label="1/3"]}', "x y>z:1/3"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "1>2:1 2>1:1"),
        (
            '<graphml><key id="k" for="edge" attr.name="Length"><default>4</default></key><graph>'
            '<node id="a"><graph edgedefault="undirected"><edge source="b" target="c"/></graph></node>'
            '<edge source="a" target="b"><data key="k"> 2 </data></edge></graph></graphml><!-- a --- b -->',
            "b>c:4 c>b:4 a>b:2",
        ),
        (
            '<gexf><graph><attributes class="edge"><attribute id="0" title="cost"/></attributes><edges>'
            '<edge source="a" target="b"><attvalues><attvalue for="0" value="2"/></attvalues></edge>'
            "</edges></graph></gexf>",
            "a>b:2 b>a:2",
        ),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}', "b>a:2"),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]}', "b>a:1"),
        ('{"nodes": [{"id": 1}, {"id": 0}], "edges": [{"from": 1, "to": 0, "label": "-2"}]}', "1>0:-2"),
        (
            '{"options": {"type": "mixed"}, "nodes": [{"key": "a"}, {"key": "b"}],'
            '"edges": [{"source": "a", "target": "b", "undirected": true, "attributes": {"weight": 2}}]}',
            "a>b:2 b>a:2",
        ),
        ('[{"data": {"id": "a"}}, {"data": {"id": "e", "source": "a", "target": "a", "weight": 2}}]', "a>a:2"),
        ('{"graph": {"nodes": {"1": {"label": "a"}}, "edges": [{"source": "1", "target": "1"}]}}', "a>a:1"),
        ('{"vertices": ["a", "b"], "edges": [["a", "b", "1/3"]]}', "a>b:1/3"),
    ],
)
def test_dialects(text, expected):
    assert arcs(text) == expected


@pytest.mark.parametrize(
    "dump",
    [
        lambda graph: "\n".join(nx.generate_graphml(graph)),
        lambda graph: "\n".join(nx.generate_gml(graph)),
        lambda graph: "\n".join(nx.generate_gexf(graph)),
        lambda graph: "\n".join(nx.generate_pajek(graph)),
        lambda graph: "\n".join(nx.generate_edgelist(graph)),
        lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
        lambda graph: json.dumps(nx.adjacency_data(graph)),
        lambda graph: json.dumps(nx.cytoscape_data(graph)),
        lambda graph: repr(list(graph.edges(data=True))),
    ],
)
def test_what_networkx_writes(dump):
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from([("a", "b", -3.0), ("a", "b", 0.1), ("b", "c", 1e-7), ("c", "c", 0.0)])
    assert arcs(dump(graph)) == "a>b:-3 a>b:0.1 b>c:0.0000001 c>c:0"


def test_dimacs_declares_vertices_and_a_source():
    assert vertices(EXAMPLES["dimacs"][0]) == "1 2 3 4"
    assert read(EXAMPLES["dimacs"][0]).document.source == 1
    assert vertices("p sp 3 1\na 1 0 5") == "0 1 2"
    assert notices("p sp 2 1\na 1 2 5\na 2 1 5") == "1 arc declared, but 2 found and read"


def test_json_can_give_its_vertices_as_a_count():
    assert vertices('{"vertices": 3, "edges": [[1, 0, 2]]}') == "0 1 2"


def test_labels_name_vertices_only_when_all_are_distinct():
    assert vertices("digraph{1[label=a] 2[label=b]}") == "a b"
    assert vertices("digraph{1[label=a] 2[label=b]}", names="ids") == "1 2"
    assert vertices("digraph{1[label=a] 2}") == vertices("digraph{1[label=a] 2[label=a]}") == "1 2"
    assert vertices("digraph{1[label=a] 2[label=a] 3}", names="labels") == "a (1) a (2) 3"


def test_the_weight_attribute_can_be_chosen():
    text = "digraph{a->b[weight=-2, label=-3, time=5]}"
    assert arcs(text) == "a>b:-2"
    assert [arcs(text, weight=value) for value, _ in read(text).notices[0].choices] == ["a>b:-3", "a>b:5", "a>b:1"]
    assert '"time"' in refusal(text, weight="speed")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p sp 2 1\na 1 x 3", 'line 2: "x" is not a vertex number'),
        (MTX + "coordinate complex general\n1 1 0", "line 1: only a matrix of real numbers"),
        (MTX + "coordinate real general\n2 3 0", "line 2: an adjacency matrix is square"),
        (MTX + "array real general\n2 2\n1", "line 3: the matrix needs 4 values"),
        ("*Vertices 2\n*Arcs\n1 2 x", 'line 3: the weight "x"'),
        ("*Vertices 2\n*Network b\n*Vertices 2", "line 3: a second list of vertices"),
        ("digraph {\na -> b [weight=x]\n}", 'line 2: the weight "x"'),
        ("digraph {\na -> b [weight=1,5]\n}", 'line 2: "5" is not the name of an attribute'),
        ("digraph {\na -> ;\n}", 'line 2: expected a name, not ";"'),
        ("digraph {\na -> b\n", "line 2: the graph ends too early"),
        ("graph [\nedge [ source 1 ]\n]", "line 2: an edge has no target"),
        ("graph [\nnode [ id 1", 'line 2: the bracket after "node" is not closed'),
        ("\n<graphml>\n<graph>\n</graphml>", "line 4: the XML is not well formed: mismatched tag"),
        ("<graphml><graph>\n<hyperedge/></graph></graphml>", "line 2: a hyperedge"),
        ("<!DOCTYPE html>\n<html></html>", "this is a web page"),
        ('{"nodes": [],\n"links": [}', "line 2: the JSON is not valid"),
        ('{"links": [{"source": 1, "target": 2, "weight": NaN}]}', 'edge 1: the weight "NaN"'),
        ('{"name": "a package"}', "this is not a form that I know"),
    ],
)
def test_faults(text, message):
    assert refusal(text).startswith(message)


def test_the_file_name_explains_a_refusal():
    with pytest.raises(InputError, match="the content is not dot"):
        read(b"digrph G { a -> b }", "typo.dot")
