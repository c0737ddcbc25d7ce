"""TikZ, LaTeX's tables and notebooks. corpus.toml has whole files."""

import json

import pytest

from tests.formats.helpers import arcs, notices, refusal, vertices
from visualizer.formats import read

NODES = r"\node[draw] (a) at (0,0) {$a$}; \node[draw] (b) at (2,1) {b}; \node[draw] (c) at (2,-1) {c};"


def picture(body, options="->", preamble=""):
    """The body is on line 4."""
    return f"{preamble}\n\\begin{{tikzpicture}}[{options}]\n{NODES}\n{body}\n\\end{{tikzpicture}}"


@pytest.mark.parametrize(
    "body",
    [
        r"\path (a) edge node {4} (b) (b) edge[bend left] node[above] {$-5$} (c);",
        r"\draw (a) -- node {4} (b) -- node {--5} (c);",
        r"\draw (a.east) to (b.west) node[midway] {4}; \draw (b) -- (c) node[pos=.4] {\textcolor{red}{$-5$}};",
        r"""\path (a) edge["4"] (b) (c) edge[<-, "$-5$"'] (b);""",
        r"\draw (a) to[edge label=4] (b); \draw (b) edge[edge node={node[left] {$-5$}}] (c);",
        r"\draw (a) .. controls +(0,1) and (1,2) .. node {4} (b); \draw (b) -- ++(1,0) |- node {$\mathbf{-5}$} (c);",
        r"\draw (0,0) -- node {4} (2,1); \coordinate (k) at (3,0); \draw (b) -- (k) node[midway] {-5} -- (c);",
        r"\foreach \u/\v/\w in {a/b/4, b/c/-5} {\draw (\u) -- node {$\w$} (\v);}",
        r"\def\w{5} \newcommand{\arc}[3]{\draw (#1) -- node {$#3$} (#2);} \arc{a}{b}{4} \arc{b}{c}{-\w}",
        r"\tikzset{w/.style={edge label=#1}} \path (a) edge[w=4] (b) (b) edge[w=-5] (c);",
        r"\draw (a) -- (b) -- (c); \path (a) -- node {4} (b) -- node {-5} (c);",
        r"\draw (a) -- node {4} (b) -- node {-5} (c); \only<2>{\draw[red] (a) -- (b);} \draw (-1,0) -- (a);",
        r'\clip (0,0) rectangle (9,9); \color{red} \fill (a) circle (2pt); \draw (a) -- node {4} (b) to["-5"] (c);',
        r'\foreach \u in {a} \foreach \v [count=\w from 4] in {b} \draw (\u) to["\w"] (\v); \draw (b) to["-5"] (c);',
        "\\draw (a) -- node {4} (b); % \\draw (a) -- node {9} (c);\n\\draw (b) -- node {-5} (c);",
    ],
)
def test_ways_to_draw_two_arcs(body):
    assert arcs(picture(body)) == "a>b:4 b>c:-5"


@pytest.mark.parametrize(
    ("preamble", "options", "own", "expected"),
    [
        ("", "", "", "a>b:4 b>a:4"),
        ("", "->", "-", "a>b:4 b>a:4"),
        ("", "", "<->", "a>b:4 b>a:4"),
        ("", "", "-{Stealth[length=2mm]}", "a>b:4"),
        ("", "->", "latex-", "b>a:4"),
        ("", "", "pre", "b>a:4"),
        ("", "every edge/.style={draw, ->}", "", "a>b:4"),
        (r"\tikzstyle{back}=[<-] \tikzset{arc/.style={thick, back}}", "", "arc", "b>a:4"),
        (r"\tikzset{mid/.style={decoration={markings, mark=at position .5 with {\arrow{>}}}}}", "", "mid", "a>b:4"),
    ],
)
def test_the_direction_is_that_of_the_arrow_tips(preamble, options, own, expected):
    assert arcs(picture(rf"\path (a) edge[{own}] node {{4}} (b);", options, preamble)) == expected


def test_a_style_that_is_not_shown_is_taken_for_an_arrow_with_a_notice():
    for text in (picture(r"\draw[arc] (a) -- node {4} (b);", ""), r"\path (a) edge node {4} (b);"):
        assert (arcs(text), arcs(text, direction="undirected")) == ("a>b:4", "a>b:4 b>a:4")
        assert "a style that is not shown here" in notices(text)


def test_the_authors_layout_is_kept():
    body = r"""\node[draw] (d) [below of=a] {d}; \node[draw, right=1.2cm of b] (e) {e};
        \foreach \i in {1,...,2} \node[draw] (p\i) at (90*\i:2) {$p_\i$}; \path (a) edge (b);"""
    document = read(picture(body)).document
    assert dict(zip(document.vertices, document.positions, strict=True)) == {
        **{"a": (0, 0), "b": (140, -70), "c": (140, 70), "d": (0, 70)},
        **{"e": (280, -70), "p_1": (0, -140), "p_2": (-140, 0)},
    }


def test_a_path_may_close_and_a_node_may_stand_between_two_others():
    text = picture(r"\node[draw] (m) at ($(b)!0.5!(c)$) {m}; \draw (a) -- node {1} (m) -- node {2} cycle;")
    assert (arcs(text), read(text).document.positions[-1]) == ("a>m:1 m>a:2", (140, 0))


def test_a_matrix_of_nodes_names_its_cells():
    text = picture(r"\matrix (m) [matrix of nodes] {p & |(t)| q \\ \node (r) {r}; \\}; \draw (m-1-1) -- (t) -- (r);")
    assert arcs(text) == "p>q:1 q>r:1"


def test_a_title_is_no_vertex_and_a_distance_is_no_name():
    assert vertices(picture(r"\node (t) at (0,3) {Our roads}; \draw (a) -- node {1} (b);")) == "a b c"
    text = r"\node[label=$s$] (p) {0}; \node[label=above:$t$] (q) {$\infty$}; \draw[->] (p) -- node {1} (q);"
    assert arcs(text) == "s>t:1"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (r"\ifnum1>0 \draw (a) -- (b); \fi", "I cannot follow"),
        (r"\draw (a) -- node {$2x$} (b);", '"2x" is not a number'),
        (r"\draw (a) -- node {$3-1$} (b);", '"3-1" is not a number'),
        (r"\draw (a) -- node {3} node {4} (b);", "two numbers"),
        (r"\draw (a) -- (b); \node at (1,1) {$-3$};", "is on no path"),
        (r"\draw (a) -- node {3} (5,5); \draw (a) -- (b);", "does not join two named nodes"),
        (r"\draw (a) -- node {3} (z);", 'no node is named "z"'),
        (r"\draw (a) -- node {3 (b);", "is missing"),
        (r"\foreach \u/\w in {b/1/3} \draw (a) -- node {\w} (\u);", "more parts"),
        (r"\draw (a) arc (0:300:5mm) node {3};", "does not join two named nodes"),
        (r"\draw (a) -- (b) child {node {c}};", "cannot follow this path"),
        (r"\tikzset{w/.style 2 args={}} \draw[w={1}{2}] (a) -- (b);", "several arguments"),
        (r"\foreach \x in {0.5,...,2} \draw (a) -- (b);", "whole numbers"),
        (r"\def\x{\x\x} \x \draw (a) -- (b);", "limit"),
        (r"\tikzset{s/.style={s, s}} \draw[s] (a) -- (b);", "limit"),
    ],
)
def test_what_cannot_be_followed_is_refused_by_its_line(body, cause):
    message = refusal(picture(body))
    assert message.startswith("line 4: ")
    assert cause in message


def test_of_several_pictures_one_is_read():
    text = picture(r"\draw (a) -- node {1} (b);") + picture(r"\draw (b) -- node {2} (c);")
    assert (arcs(text), arcs(text, graph="2")) == ("a>b:1", "b>c:2")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            r"\begin{bmatrix} 1 & 2 & 3 \\ 1 & 0 & \infty \\ 2 & 1 & 0 \end{bmatrix}",
            "0>0:1 0>1:2 0>2:3 1>0:1 2>0:2 2>1:1",
        ),
        (r"\bordermatrix{ & a & b \cr a & 0 & -\frac{1}{2} \cr b & \cdot & 0 }", "a>b:-0.5"),
        (
            r"\begin{tabular}{@{}llr@{}} \toprule From & To & Cost \\ \midrule R\&D & b & $-3$ \\ \end{tabular}",
            "R&D>b:-3",
        ),
    ],
)
def test_tables_in_latex(text, expected):
    assert arcs(text) == expected


def notebook(*cells):
    return json.dumps({"cells": [{"cell_type": kind, "source": [text], "outputs": []} for kind, text in cells]})


def test_only_a_notebooks_code_is_read():
    cells = [("markdown", "edges = [(7, 8, 9)]"), ("code", "%time\nW = -3"), ("code", "edges = [(0, 1, W), (1, 2, 4)]")]
    assert arcs(notebook(*cells)) == "0>1:-3 1>2:4"
    assert refusal(notebook(cells[0])) == "the notebook has no code"
