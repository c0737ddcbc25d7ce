"""A file that declares its form is read by that form, whatever its names look like."""

import csv
import io
import json
import re

import networkx as nx
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.helpers import arcs, notices, refusal
from tests.formats.test_properties import any_names, by_name, seeded
from visualizer.formats import read

ODD = [
    "<b>a</b>",
    "A->B",
    "(0;1)",
    "a # b",
    "**a**",
    "$x$",
    "- a",
    "source: a",
    "END",
    "Output: x",
    "a\tb|c",
    "1.",
    "Total",
]
# A table drops the spaces round a cell, and a tab or a no-break space becomes a space.
names = (any_names | st.sampled_from(ODD)).map(lambda name: " ".join(name.split())).filter(bool)


@st.composite
def cycles(draw):
    """Every vertex is the target of some arc, which shows that a name such as #1 is no comment."""
    vertices = draw(st.lists(names, min_size=2, max_size=5, unique=True))
    return [(u, v, draw(st.integers(-9, 9))) for u, v in zip(vertices, [*vertices[1:], vertices[0]], strict=True)]


def arcs_read(data):
    return by_name(read(data).document)[1]


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode()


@pytest.mark.parametrize("delimiter", ",;\t|")
@settings(seeded, max_examples=250)
@given(cycles(), st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC]), st.permutations(range(3)))
def test_any_names_come_back_from_csv(delimiter, rows, quoting, order):
    table = [[row[at] for at in order] for row in [("source", "target", "weight"), *rows]]
    assert arcs_read(as_csv(table, delimiter=delimiter, quoting=quoting)) == rows


@pytest.mark.parametrize("delimiter", ",;\t")
@seeded
@given(cycles())
def test_any_names_come_back_from_a_matrix(delimiter, rows):
    vertices = [u for u, _, _ in rows]
    weights = {(u, v): weight or 1 for u, v, weight in rows}
    table = [["", *vertices], *([u, *(weights.get((u, v), "") for v in vertices)] for u in vertices)]
    assert arcs_read(as_csv(table, delimiter=delimiter)) == [(*ends, weight) for ends, weight in weights.items()]


@seeded
@given(cycles(), names)
def test_any_text_may_stand_in_a_further_column(rows, note):
    table = [("from", "to", "note", "cost"), *((u, v, note, weight) for u, v, weight in rows)]
    assert arcs_read(as_csv(table)) == rows


def test_a_first_row_that_could_be_a_header_or_an_arc_is_offered_both_ways():
    text = "source,target\ntarget,a\na,source"
    assert "taken as an arc" in notices(text)
    assert arcs(text, header="names") == "target>a:1 a>source:1"


@settings(seeded, max_examples=60)
@given(cycles())
def test_any_names_come_back_from_a_workbook(rows):
    book = openpyxl.Workbook()
    for row in [("from", "to", "cost"), *rows]:
        book.active.append(row)
    for cells in book.active.iter_rows(max_col=2):
        for cell in cells:
            cell.data_type = "s"  # a name that begins with = is no formula
    book.save(file := io.BytesIO())
    assert arcs_read(file.getvalue()) == rows


WRITERS = {
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "gexf": lambda graph: "\n".join(nx.generate_gexf(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")),
    "records": lambda graph: json.dumps([{"from": u, "to": v, **more} for u, v, more in graph.edges(data=True)]),
}


@pytest.mark.parametrize("format", WRITERS)
@seeded
@given(cycles())
def test_any_names_come_back_from_a_format_with_a_syntax(format, rows):
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(rows)
    assert arcs_read(WRITERS[format](graph)) == rows


def test_a_cell_may_span_lines_that_look_like_comments():
    assert arcs('from,to,weight\n"a\n# b",c,3\nc,d,-1\n') == "a # b>c:3 c>d:-1"


def test_a_fault_under_a_header_is_not_guessed_round():
    assert refusal("from,to,weight\na,b,4\nb,c,x\nc,d,2\nd,a,1\na,c,5") == 'line 3: the weight "x" is not a number'


def test_a_header_that_lacks_an_end_is_no_arc():
    assert "two columns for the ends" in refusal("target,weight\n1,4\n2,7")


def test_a_marked_row_is_a_comment_unless_its_first_field_is_a_vertex():
    text = "from,to,weight\n# a note, of ours\na,b,4\n#b,a,-9\nb,#1,2\n#1,a,-1"
    assert arcs(text) == "a>b:4 b>#1:2 #1>a:-1"
    assert re.search(r"line 6 .* taken as an arc.*line 4 .* left out as a comment", notices(text))
    assert "note" not in notices(text)
    assert arcs(text, comments="all") == "a>b:4 b>#1:2"
    assert arcs(text, comments="none") == "a>b:4 #b>a:-9 b>#1:2 #1>a:-1"
    assert arcs("from to weight\n#1 <a> 3\n<a> #1 -1") == "#1><a>:3 <a>>#1:-1"


def weights(*cells, delimiter=",", **options):
    rows = [("from", "to", "cost"), *((f"v{at}", f"v{at + 1}", cell) for at, cell in enumerate(cells))]
    return " ".join(re.findall(r":(\S+)", arcs(as_csv(rows, delimiter=delimiter), **options)))


@pytest.mark.parametrize(
    ("cells", "delimiter", "expected"),
    [
        (["$4.00", "($3.00)", "-$1,250.50", "$-2"], ",", "4 -3 -1250.5 -2"),
        (["4", "(3)", "2-"], ",", "4 -3 -2"),
        (["(4)", "(-3)"], ",", "4 -3"),
        (["4 km", "-3km", "7"], "\t", "4 -3 7"),
        (["3,50 €", "-1.200,00 €"], ";", "3.5 -1200"),
        (["1,200", "950", "-1,000"], ",", "1200 950 -1000"),
        (["1,200", "0,5"], ",", "1.2 0.5"),
        (["1,200", "0.5"], "\t", "1200 0.5"),
        (["1,200", "950"], ";", "1.2 950"),
        (["1.200", "950"], ";", "1200 950"),
        (["1.200", "2.5"], ";", "1.2 2.5"),
        (["1.200", "950"], ",", "1.2 950"),
    ],
)
def test_weights_are_read_as_a_spreadsheet_shows_them(cells, delimiter, expected):
    assert weights(*cells, delimiter=delimiter) == expected


def test_marks_with_two_meanings_are_the_users_to_settle():
    text = "a b 1,200\nb c -1,000"
    assert "could mark decimals or thousands" in refusal(text)
    assert [arcs(text, decimal=mark) for mark in ("point", "comma")] == ["a>b:1200 b>c:-1000", "a>b:1.2 b>c:-1"]
    assert weights("1,200", "950", decimal="comma") == "1.2 950"
    assert weights("4", "(3)", brackets="plain") == "4 3"


@pytest.mark.parametrize(
    ("cell", "cause"), [("300 m", "another unit"), ("5k", "not a number"), ("3 CR", "not a number")]
)
def test_what_may_change_a_weight_is_not_dropped(cell, cause):
    assert cause in refusal(f"from,to,cost\na,b,4 km\nb,c,{cell}")


@pytest.mark.parametrize(
    "text",
    [
        '{"from": ["a", "b"], "to": ["b", "c"], "weight": [4, -5]}',
        '{"edges": {"source": ["a", "b"], "target": ["b", "c"], "cost": [4, -5]}}',
        '{"from": {"0": "a", "1": "b"}, "to": {"0": "b", "1": "c"}, "w": {"0": 4, "1": -5}}',
        '{"columns": ["from", "to", "weight"], "index": [0, 1], "data": [["a", "b", 4], ["b", "c", -5]]}',
        'e <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(4, -5), stringsAsFactors = FALSE)',
    ],
)
def test_a_table_may_come_a_column_at_a_time(text):
    assert arcs(text) == "a>b:4 b>c:-5"


def test_columns_of_different_lengths_are_refused():
    assert "different lengths" in refusal('{"from": ["a", "b"], "to": ["b", "c"], "weight": [4]}')


@pytest.mark.parametrize(
    "heading", ["# Case {}", "#\xa0Case\xa0{}", "Test case {}:", "// Example {}: roads", "=== Graph {} ==="]
)
@pytest.mark.parametrize("arc", ["{} {} {}", "{}: {}({})", 'g.addEdge("{}", "{}", {});', "{} -> {} costs {}"])
def test_several_cases_are_never_merged(heading, arc):
    cases = [[("a", "b", 4), ("b", "c", -5), ("c", "d", 1)], [("d", "c", 2), ("c", "b", -1), ("b", "a", 3)]]
    text = "\n".join(
        "\n".join([heading.format(n), *(arc.format(*one) for one in case)]) for n, case in enumerate(cases, 1)
    )
    assert (arcs(text), arcs(text, graph="2")) == ("a>b:4 b>c:-5 c>d:1", "d>c:2 c>b:-1 b>a:3")
    assert "graph 1 of 2" in notices(text)


@pytest.mark.parametrize(
    "slip", ["form: b\n    to: c\n    cost: -5", "from: b\n    cost: -5", "from: b\n    to: c\n    cost: x"]
)
def test_a_mistyped_arc_in_yaml_or_toml_is_refused(slip):
    records = [f"from: {u}\n    to: {v}\n    cost: {w}" for u, v, w in ("ab4", "ac7", "cd2", "da1")]
    records.insert(2, slip)
    assert refusal("edges:\n" + "\n".join(f"  - {record}" for record in records)).startswith("line ")
    toml = (re.sub(r" *(\w+): (\S+)", r'\1 = "\2"', record) for record in records)
    assert refusal("\n".join(f"[[edge]]\n{record}" for record in toml)).startswith("line ")
