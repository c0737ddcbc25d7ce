"""Notations that no reader knows. All inputs here are model-written."""

import random
from collections import Counter

import pytest

from tests.formats.helpers import arcs, notices, refusal, vertices
from tests.formats.test_forms import Sketch, arcs_of
from tests.formats.test_pasted import source
from visualizer.core.errors import InputError
from visualizer.formats import read

FOUR = [("a", "b", 4), ("a", "c", 7), ("c", "b", -5), ("b", "d", 2)]
NAMED = "a>b:4 a>c:7 c>b:-5 b>d:2"
NUMBERED = "0>1:4 0>2:7 2>1:-5 1>3:2"


def each(pattern, between="\n", numbered=False):
    name = "abcd".index if numbered else str
    return between.join(pattern.format(u=name(u), v=name(v), w=w, i=i) for i, (u, v, w) in enumerate(FOUR))


def kinds(text, **options):
    return [notice.kind for notice in read(text, options=options).notices]


def invented(graph, numbered):
    """A notation of made-up words. Its fields are in the usual order, or else have labels."""
    rng, pick = graph.rng, graph.pick

    def word():
        return "".join(rng.choice("bdfgkmpz") + rng.choice("aeiou") for _ in range(rng.randint(2, 3)))

    quote = "" if numbered else pick("", '"', "'")
    fields = [f"{quote}{{u}}{quote}", f"{quote}{{v}}{quote}", "{w}" + pick("", "", ".0f", "L")]
    if rng.random() < 0.5:
        labels, mark = (
            pick(("from", "to", "cost"), ("src", "dst", "weight"), ("von", "nach", "kosten")),
            pick(": ", "="),
        )
        fields = rng.sample([label + mark + field for label, field in zip(labels, fields, strict=True)], 3)
    if rng.random() < 0.2:
        fields.insert(pick(0, 3), f'{word()}="{word()}"')
    (left, right), commas = pick(("(", ")"), ("[", "]"), ("{{", "}}")), ", ".join(fields)
    arc = pick(
        f"{word()}{left}{commas}{right}",
        f"{word()}.{word()}({commas})",
        f"({word()} {' '.join(fields)})",
        f"{word()} {fields[0]} {word()} {' '.join(fields[1:])}",
        f"{word()}({fields[0]}).{word()}({', '.join(fields[1:])})",
        f"<{word()} {' '.join(fields)} />",
        f"{word()} {pick(' & ', ' :: ', ' @ ').join(fields)}",
    )
    items = graph.each(arc)
    body = pick("\n".join(items), ";\n".join(items) + ";", f"{word()} = [\n  " + ",\n  ".join(items) + "\n]")
    return pick("", f"{word()} {word()};\n", f"// {word()} 1 2 3\n") + body + pick("", f"\n{word()}({word()});")


@pytest.mark.parametrize("numbered", [False, True])
def test_an_invented_notation_is_read_right_or_refused(numbered):
    outcomes = Counter()
    for seed in range(400):
        graph = Sketch(seed, numbered)
        text = invented(graph, numbered)
        try:
            reading = read(text)
        except InputError:
            outcomes["refused"] += 1
            continue
        assert arcs_of(reading) == (sorted(graph.names), sorted(graph.arcs)), text
        outcomes["right"] += 1
    assert outcomes["right"] > 380


@pytest.mark.parametrize("pattern", ["zap({w}, {u} -> {v})", "zap({w}) {u} => {v};"])
def test_an_arrow_tells_the_ends_from_a_weight_that_could_be_a_vertex(pattern):
    """All three columns are small natural numbers, and without the arrow the first two would be taken for the ends."""
    ring = [(0, 1, 3), (1, 2, 5), (2, 3, 4), (3, 0, 6)]
    text = "\n".join(pattern.format(u=u, v=v, w=w) for u, v, w in ring)
    assert arcs(text) == "0>1:3 1>2:5 2>3:4 3>0:6"


def test_a_number_on_the_arrow_is_the_weight_though_it_looks_more_like_a_vertex():
    text = "zap(0)-[2]->(1)\nzap(1)-[3]->(2)\nzap(2)-[1]->(3)\nzap(0)-[1]->(2)"
    assert arcs(text) == "0>1:2 1>2:3 2>3:1 0>2:1"


@pytest.mark.parametrize(
    "text",
    [
        each('town.link("{u}", "{v}", {w})'),
        each("{u}.connect({v}, {w});"),
        "CREATE " + each("({u})-[:ROAD {{km: {w}}}]->({v})", ",\n"),
        each("({v})<-[:ROAD {{km: {w}}}]-({u})"),
        "INSERT INTO hop (id, to_node, from_node, cost) VALUES " + each("({i}, '{v}', '{u}', {w})", ", "),
        each("\\draw ({u}) edge node {{${w}$}} ({v});"),
        each("edge({u}, {v}, {w}).", " "),
        each('<road km="{w}" from="{u}" to="{v}"/>').join(["<map>\n", "\n</map>"]),
        '{"roads": [' + each('{{"one": "{u}", "other": "{v}", "km": {w}}}', ", ") + "]}",
        each("<link>\n<from>{u}</from>\n<to>{v}</to>\n<cost>{w}</cost>\n</link>").join(["<map>\n", "\n</map>"]),
        "links:\n" + each("  - to: {v}\n    from: {u}\n    cost: {w}"),
        "a:\n  b: 4\n  c: 7\nc:\n  b: -5\nb:\n  d: 2",
        'val g = mapOf("a" to mapOf("b" to 4, "c" to 7), "c" to mapOf("b" to -5), "b" to mapOf("d" to 2))',
        "$graph = [:a => [:b => 4, :c => 7], :c => [:b => -5], :b => [:d => 2]];",
        each("It costs {w} to go from {u} to {v}.", " "),
        each("{v} is fed by {u} with a loss of {w}."),
        "a has edges to b with weight 4 and to c with weight 7.\nc has an edge to b of -5.\nb has an edge to d of 2.",
        each("{v} is reached from {u} for {w}."),
        "Going from a to b costs 4, and the arc a to c has length 7. To b from c: minus 5. b leads to d at cost 2.",
        "From a: to b (4) and to c (7)\nFrom c: to b (-5)\nFrom b: to d (2)",
        "fill(qw(" + each("{u} {v} {w}", "  ") + "));",
        "declare -A toll=( " + each("[{u},{v}]={w}", " ") + " )",
        "(def roads (net {:a {:b 4 :c 7} :c {:b -5} :b {:d 2}}))\n(use [maps :as m])",
        "(setq roads '((a (b . 4) (c . 7))\n (c (b . -5))\n (b (d . 2))))",
        "roads = [ " + each("Road '{u}' '{v}' {w}", "\n  , ") + " ]\nmain = run (M.singleton 'a' 0)",
        "param: ROADS: km :=\n" + each("  {u} {v} {w}") + ";\nparam first := a;",
        "- name: a\n  out:\n  - to: b\n    km: 4\n  - to: c\n    km: 7\n"
        "- name: c\n  out:\n  - to: b\n    km: -5\n- name: b\n  out:\n  - to: d\n    km: 2",
        "a\n  - to b, 4\n  - to c, 7\nc\n  - to b, -5\nb\n  - to d, 2",
        "Take the arcs (a,b), (a,c), (c,b) and (b,d), whose lengths are 4, 7, -5 and 2.",
        "Arc (a,b) (a,c) (c,b) (b,d)\nCost 4 7 -5 2",
        "From: a a c b\nTo: b c b d\nCost: 4 7 -5 2",
        "(a)-[:ROAD {km: 4}]->(b),\n(a)-[:ROAD {km: 7}]->(c),\n(b)<-[:ROAD {km: -5}]-(c),\n(b)-[:ROAD {km: 2}]->(d)",
        "E = {" + each("⟨{u}, {v}, {w}⟩", ", ") + "}",
        "\\path\n(a) edge node[above] {4} (b)\n(a) edge[bend left=20] node {7} (c)\n(c) edge node[above] {-5} (b)\n"
        "(b) edge node[above] {2} (d);",
        "From a:\n  to b, 4\n  to c, 7\nFrom c:\n  to b, -5\nFrom b:\n  to d, 2",
        "b <- a (4), c (-5)\nc <- a (7)\nd <- b (2)",
        "direction LR\n" + each("{u} --> {v} : {w}"),
        "Its arcs are (a,b), (a,c), (c,b), (b,d), and their lengths are 4, 7, -5, 2.",
        "  source target cost\n" + each("{i} {u} {v} {w}"),
        "Arc all[] = {Arc(a, b), Arc(a, c), Arc(c, b), Arc(b, d)};\nint lengths[] = {4, 7, -5, 2};",
        "From a we go to b at a cost of 4 or to c at a cost of 7. From c to b costs -5. From b to d costs 2.",
        "b is reached from a at cost 4 and from c at cost -5.\nc is reached from a at cost 7.\nFrom b to d costs 2.",
        "Lists from the board (week 3)\na: b(4), c(7)\nc: b(-5)\nb: d(2)",
        "from\\to\ta\tb\tc\td\na\t-\t4\t7\t-\nb\t-\t-\t-\t2\nc\t-\t-5\t-\t-\nd\t-\t-\t-\t-",
        each("Mar 11 09:14:0{i} routed[812]: link up {u} -> {v} metric {w}"),
    ],
)
def test_notations_with_names(text):
    assert sorted(arcs(text).split()) == sorted(NAMED.split())


@pytest.mark.parametrize(
    "text",
    [
        "[(0, 1, 4), (0, 2, 7), (2, 1, -5), (1, 3, 2)]",
        "0,1,4\n0,2,7\n2,1,-5\n1,3,2",
        each("pipes[{u}].add(new Edge({u}, {v}, {w}));", numbered=True),
        each("m[{u}][{v}] = {w};", numbered=True),
        each("u:{u} v:{v} w:({w})", numbered=True),
        each("map.AddEdge({u}, {v}, {w}.0f);", numbered=True),
        each("plan.add_edge({u}, {v}, 0, weight={w})", numbered=True),
        each("adj[{u}].push_back({{{v}, {w}}}); radj[{v}].push_back({{{u}, {w}}});", numbered=True),
        each("{u} --({w})--> {v}", numbered=True),
        "lanes =\n  [ " + each("Graph.Edge {u} {v} {w}", "\n  , ", numbered=True) + "\n  ]",
        "edges = [(4, 0, 1), (7, 0, 2), (-5, 2, 1), (2, 1, 3)]",
        "edges = [(0, 1), (0, 2), (2, 1), (1, 3)]\nweights = [4, 7, -5, 2]",
        "rebate = -5\n" + each("g.add_edge({u}, {v}, {w})", numbered=True).replace("-5", "rebate"),
        "let g = vec![vec![Edge { node: 1, cost: 4 }, Edge { node: 2, cost: 7 }], vec![Edge { node: 3, cost: 2 }],"
        " vec![Edge { node: 1, cost: -5 }], vec![]];",
        "0 1 4\n0 2 7\n2 1 -5\n1 3 2\n```",
        "val roads = [(0,1,4), (0,2,7), (2,1,~5), (1,3,2)];",
        "let g = [| [(1, 4); (2, 7)]; [(3, 2)]; [(1, -5)]; [] |];;",
        "g = Graph[{" + each("{u} \\[DirectedEdge] {v}", ", ", True) + "}, EdgeWeight -> {4, 7, -5, 2}]",
        "row = np.array([0, 0, 2, 1])\ncol = np.array([1, 2, 1, 3])\ndata = np.array([4, 7, -5, 2])",
        "Loaded 4 vertices, 4 edges in 0.002 s\n" + each("Edge {i}: {u} -> {v} (weight: {w})", numbered=True),
        "In [4]: D.add_edges_from([" + each("({u}, {v}, {{'cost': {w}}})", ",\n   ...: ", True) + "])",
        "tail(4) = (/ 0, 0, 2, 1 /)\nhead(4) = (/ 1, 2, 1, 3 /)\ncost(4) = (/ 4.0D0, 0.7D+01, -5.0D0, 2.0D0 /)",
        "% run\n0: 0->1 4  0->2 7\n1: 1->3 2\n3:\n2: 2->1 -5\nDone in a moment",
        "G.Edges\nans =\n4×2 table\nEndNodes Weight\n" + each("  {u}  {v}  {w}", numbered=True),
        "val net = Graph(" + each("{u} ~> {v} % {w}", ", ", True) + ")",
        "Each line has a, b, c: a road from a to b.\nSample Input\n4 4\n" + each("{u} {v} {w}", numbered=True),
    ],
)
def test_notations_with_numbers(text):
    assert (sorted(arcs(text).split()), "warning" in kinds(text)) == (sorted(NUMBERED.split()), False)


@pytest.mark.parametrize("text", ["[(0, 1, 2), (1, 2, -5), (0, 2, 6), (2, 3, 7)]", "0,1,2\n1,2,-5\n0,2,6\n2,3,7"])
def test_four_arcs_are_no_matrix_under_names(text):
    assert arcs(text) == "0>1:2 1>2:-5 0>2:6 2>3:7"


def test_the_later_weight_holds_in_a_matrix_or_a_digraph_but_a_multigraph_keeps_both():
    calls = "G.add_edge(0, 1, weight=1)\nG.add_edge(1, 0, weight=2)\nG.add_edge(0, 1, weight=-3)"
    assert arcs(f"G = nx.DiGraph()\n{calls}") == arcs("w[0][1] = 1;\nw[1][0] = 2;\nw[0][1] = -3;") == "1>0:2 0>1:-3"
    assert arcs(f"G = nx.MultiDiGraph()\n{calls}") == "0>1:1 1>0:2 0>1:-3"
    assert arcs('G.add_weighted_edges_from([(0, 1, 3), (1, 2, 5)])\nG[1][2]["weight"] = -4') == "0>1:3 1>2:-4"


def test_a_count_is_no_source():
    edges = "edges = [(1, 2, 5), (2, 3, -1), (3, 4, 2)]\n"
    given = [source(edges + call) for call in ("bellman_ford(edges, 4)", "bellmanFord(4, edges, 2)", "g.spfa(4)")]
    assert given == [None, "2", "4"]


def test_edges_go_both_ways_only_where_the_text_is_sure_of_it():
    adds = "void add(u, v, w) {{\n adj[u].push({{v, w}});\n {}adj[v].push({{u, w}});\n}}\naddEdge(0, 1, -4);"
    assert [arcs(adds.format(guard)) for guard in ("", "if (both) ")] == ["0>1:-4 1>0:-4", "0>1:-4"]
    assert arcs("m[0][1] = m[1][0] = 5;\nm[1][2] = m[2][1] = 3;\nm[2][3] = m[3][2] = 4;").count(">") == 6
    assert arcs(each("link --from {u} --to {v} --cost {w}")) == arcs(each("Between {u} and {v} it is {w}.")) == NAMED


def test_a_number_beside_one_name_is_no_arc():
    text = "From Rome to Oslo costs 4. From Oslo to Bern costs -2. From Rome to Bern costs 9. She has 2 days in Bern."
    assert arcs(text) == "Rome>Oslo:4 Oslo>Bern:-2 Rome>Bern:9"


def test_a_verb_is_no_vertex_among_proper_names():
    text = "Go from Rome to Oslo for 4. From Oslo you fly to Bern for 9. Bern to Riga is 7 and Riga to Rome is 6."
    assert arcs(text) == "Rome>Oslo:4 Oslo>Bern:9 Bern>Riga:7 Riga>Rome:6"


def test_a_dash_of_an_arrow_is_no_sign():
    assert arcs("a -4-> b\nb -2-> c\na -9-> c") == "a>b:4 b>c:2 a>c:9"


def test_names_of_several_words_stay_whole():
    text = "Connect Paris to New York for 4.\nConnect New York to St. Louis for -2.\nConnect St. Louis to Paris for 3."
    assert arcs(text) == "Paris>New York:4 New York>St. Louis:-2 St. Louis>Paris:3"


def test_a_shape_is_shown_and_its_holes_can_be_swapped():
    text = each("join({u}, {v}, {w});", numbered=True).replace("-5", "5")
    reading = read(text)
    assert reading.shape.pattern == "join(‹from›, ‹to›, ‹weight›)"
    assert [piece for piece in reading.shape.samples[1] if piece[1]] == [("0", "from"), ("2", "to"), ("7", "weight")]
    (notice,) = reading.notices
    swapped = {label: arcs(text, columns=value).split()[1] for value, label in notice.choices}
    assert swapped == {"Swap from and to": "2>0:7", "Swap to and weight": "0>7:2", "Swap from and weight": "7>2:0"}
    assert read(text, options={"columns": "2,1,3"}).shape.pattern == "join(‹to›, ‹from›, ‹weight›)"
    assert "from 1 to 3" in refusal(text, columns="1,2,4")


def test_a_second_number_is_offered():
    text = each("g.add_edge({u}, {v}, time={w}, toll=1{w}5)").replace("1-5", "9")
    assert (arcs(text), arcs(text, weight="toll").split()[0]) == (NAMED, "a>b:145")
    assert ("1,2,4", "Weights from 145, …") in read(text).notices[0].choices


@pytest.mark.parametrize(
    "line", ["g.add_edge(3, v, w)", "g.remove_edge(0, 1)", "bonus(-7)", "for v in rest: g.add_edge(3, v, 0)"]
)
def test_what_may_be_part_of_the_graph_is_left_out_with_a_warning(line):
    text = each("g.add_edge({u}, {v}, {w})", numbered=True) + f"\n{line}"
    assert (arcs(text), kinds(text)) == (NUMBERED, ["shape", "warning"])
    assert f'line 5 left out, though it may be part of the graph: "{line}"' in notices(text)


def test_a_line_that_is_mostly_read_is_not_said_to_be_left_out():
    assert "part of line 1 left out" in notices("Exercise 12. " + each("From {u} to {v} costs {w}.", " "))


def test_what_a_program_only_asks_or_counts_is_left_out_without_one():
    assert kinds(each("g.add_edge({u}, {v}, {w})", numbered=True) + "\nreturn -1\nlimit(100)") == ["shape", "left-out"]


@pytest.mark.parametrize(
    "text",
    [
        "g.join(0, 1, 4)\ng.join(0, 2, 7)\ng.join(2, 1, w - 5)\ng.join(1, 3, 2)\ng.join(3, 0, 6)",
        each("g.join({u}, {v}, {w});", numbered=True) + "\ng.join(3, 0, w + 1);",
    ],
)
def test_an_odd_arc_among_the_others_is_refused_unless_the_user_insists(text):
    assert "looks like an arc, but lacks the shape" in refusal(text)
    assert "warning" in kinds(text, format="code")


@pytest.mark.parametrize(
    "text",
    [
        "The arcs a→b, c→d and d→e have weight 2, the arcs a→c and b→e have weight 5, and c→b has weight −4.",
        "The costs of the arcs are c₁₂ = 4, c₁₃ = 6, c₂₄ = 5, c₃₂ = −3, from node i to node j.",
        "P goes to Q with weight five. P goes to R with weight minus four.",
        "Vertex 1 points to 2 and 3, both with weight 4. The edge 2->4 has weight -3, and 3->4 has weight 2.",
        "a\n  -> b 4\n  -> c 7\nc\n  -> b -5\nb\n  -> d 2 (the last)",
        'net = Map [\n"a", Map ["b", 4; "c", 7]\n"b", Map ["a", 1; "d", 2]\n"c", Map ["b", -5]\n"d", Map ["c", 3]\n]',
        "go(a, b) 4\ngo(b, c) -2\ngo(a, c) 9\ngo(c, d) 1,5",
        "WITH e AS (\n" + each("SELECT '{u}', '{v}', {w} UNION ALL") + "\nSELECT 'd', 'e', 6\n)",
        'graph = of(\n"a", of("b", 7, "c", 11),\n"b", of("d", 1, "h", 5),\n"c", of("e", -1)\n);',
        "edge\ta-b\ta-c\tc-b\tb-d\nweight\t4\t7\t-5\t2",
        "now draw this on the board: S to A is three, S to B is eight, A to B is minus two",
        "a to b uses 6 kWh; a to c regains 5 kWh; b to c uses 8 kWh; c to d uses 7 kWh.",
        "up: s -(2)-> a -(3)-> t\ndown: s -(6)-> b -(1)-> t\nside: a -(5)-> b -(4)-> s",
    ],
)
def test_what_cannot_be_read_whole_is_refused(text):
    assert refusal(text).startswith("line ")


def test_a_sentence_that_cannot_be_read_is_not_dropped():
    text = each("From {u} to {v} costs {w}.") + "\nGoing from d to a earns 3."
    assert refusal(text).startswith("line ")
    assert "do not fit the arcs" in refusal("edges = [(0, 1), (1, 2), (2, 0)]\nweights = [4, -2]")


@pytest.mark.parametrize(
    "text",
    [
        "setColor(255, 0, 0);\nsetColor(0, 255, 0);\nsetColor(0, 0, 255);",
        "glVertex3f(0, 1, -1);\nglVertex3f(1, 2, -1);\nglVertex3f(2, 0, 3);\nglVertex3f(1, 0, 3);",
        "assertEquals(3, add(1, 2));\nassertEquals(5, add(2, 3));\nassertEquals(4, add(3, 1));",
        "holidays = [when(2024, 1, 1), when(2024, 5, 1), when(2024, 12, 25), when(2025, 1, 1)];",
        "Revenue rose from 12 to 15 million, while costs fell by 3 percent. We went from 240 to 265 across 4 offices.",
        "The shortest path from 0 to 1 is 4.\nThe shortest path from 0 to 2 is 7.\nThe shortest path from 1 to 2 is 3.",
        "for (int i = 0; i < n; i++) {\n  dist[i] = 99;\n  p->next = 0;\n  q->next = 1;\n}",
        "bodies = [P::new(0.0, 1.0, -2.0), P::new(1.0, 3.0, 4.0), P::new(2.0, 0.0, -1.0), P::new(3.0, 2.0, 5.0)]",
        "".join(f"case {n}: speed = {speed}; lives = {6 - n};\n" for n, speed in enumerate((2, 3, 5, 8), 1)),
        "pen.lineTo(40, 5);\npen.lineTo(70, 20);\npen.lineTo(60, 50);\npen.lineTo(20, 50);\npen.lineTo(5, 20);",
        "Add 200 g flour to the bowl.\nRest for 20 to 30 minutes, then fry for 2 minutes a side.",
    ],
)
def test_text_without_a_graph_is_refused(text):
    assert "not a form that I know" in refusal(text)


def test_typed_notations_may_mix_in_the_edge_list():
    text = "a b 4\nfrom a to c with weight 7\nc -> b (weight -5)\nd"
    assert (arcs(text, format="edges"), vertices(text, format="edges")) == ("a>b:4 a>c:7 c>b:-5", "a b c d")


def test_two_graphs_in_one_program_are_a_choice():
    rng = random.Random(1)
    text = "".join(each(f"{name}.addEdge({{u}}, {{v}}, {rng.randint(1, 9)});", numbered=True) + "\n" for name in "gh")
    assert [arcs(text, graph=number).split()[0] for number in "12"] == ["0>1:3", "0>1:2"]


@pytest.mark.parametrize(
    "arc", ["w[{}][{}] = {};", "G.add_edge({}, {}, weight={})", "addEdge({}, {}, {});", "{} --{}--> {}"]
)
def test_roles_hold_in_small_graphs_whose_weights_look_like_vertices(arc):
    rng = random.Random(1)
    outcomes = Counter()
    for _ in range(150):
        pairs = rng.sample([(u, v) for u in range(4) for v in range(4) if u != v], rng.randint(3, 6))
        graph = [(u, v, rng.randint(0, 4)) for u, v in pairs]
        text = "\n".join(arc.format(*((u, w, v) if "-->" in arc else (u, v, w))) for u, v, w in graph)
        try:
            outcomes[arcs(text) == " ".join(f"{u}>{v}:{w}" for u, v, w in graph)] += 1
        except InputError:
            outcomes["refused"] += 1
    assert outcomes[False] == 0
    assert outcomes[True] > 140


def test_a_list_is_a_reversed_copy_only_if_its_name_says_so():
    assert arcs(f"revenue_edges = {FOUR}\nedges_seen = []") == NAMED


@pytest.mark.parametrize("weight", ["-1,000", "--3", "3-", "-(-2)"])
def test_a_weight_that_is_no_plain_number_is_refused(weight):
    text = f"G.add_edge('a','b',weight={weight})\nG.add_edge('b','c',weight=2)\nG.add_edge('a','c',weight=5)"
    assert refusal(text).startswith("line 1: ")


def test_an_arc_with_an_unknown_variable_is_left_out_with_a_warning():
    text = "G.add_edge('a','b',weight=-w)\nG.add_edge('b','c',weight=2)\nG.add_edge('a','c',weight=5)"
    assert (arcs(text), kinds(text)) == ("b>c:2 a>c:5", ["shape", "warning"])
