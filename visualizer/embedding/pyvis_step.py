"""A step as a pyvis Network, for people who want to restyle it."""

import webbrowser
from pathlib import Path
from typing import Any

from pyvis.network import Network

import solver
from solver.analysis import Lifeline, Run, extend_lifelines, index_of, names_of, run_of
from visualizer.core.spelling import typeset
from visualizer.embedding.conversion import names_for
from visualizer.story.playback.snake_colours import Colours, rgb

# pyvis's own page asks a CDN for Bootstrap, whatever its settings.
PAGE = """<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><link rel="icon" href="data:,"><title>Snakes</title></head>
<body>
{% if heading %}<h1>{{ heading|e }}</h1>{% endif %}
<div id="mynetwork" style="width: {{ width|e }}; height: {{ height|e }}; background: {{ bgcolor|e }}"></div>
<div id="config"></div>
<style>{% include "lib/vis-9.1.2/vis-network.css" %}</style>
<script>{% include "lib/vis-9.1.2/vis-network.min.js" %}</script>
<script>
var nodes = new vis.DataSet({{ nodes|tojson }}), edges = new vis.DataSet({{ edges|tojson }}), options = {{ options }};
{% if conf %}options.configure.container = document.getElementById("config");{% endif %}
var network = new vis.Network(document.getElementById("mynetwork"), {nodes, edges}, options);
</script>
</body>
</html>
"""


class _Network(Network):  # type: ignore[misc]
    def write_html(self, name: str, local: bool = True, notebook: bool = False, open_browser: bool = False) -> None:
        """pyvis writes in the system's encoding, which on Windows cannot hold the page."""
        Path(name).write_text(self.generate_html(str(name)), encoding="utf-8")
        if open_browser:
            webbrowser.open(Path(name).resolve().as_uri())


def to_pyvis(step: solver.Step) -> Network:
    """A step of `solver.steps`, with each snake in the colour that the player gives it. Its page needs no network.

    A node's id is its vertex as text, and its label has the potential. An edge's id is its arc's id, and its label the
    reduced weight. A head is thick and bears its snake's name; a tail is thinner. It replays the run to find those.

    >>> import networkx as nx
    >>> start = next(solver.steps(nx.DiGraph([("a", "b", {"weight": -3})])))
    >>> [(edge["label"], edge["color"]) for edge in to_pyvis(start).edges]
    [('A: −3', '#009e73')]
    """
    if not isinstance(step, solver.Step):
        raise TypeError(f"step must be a Step from solver.steps, not {type(step).__name__}")
    network = _Network(directed=True, cdn_resources="in_line")
    colours = _colours(step)
    network.path = network.template = network.templateEnv.from_string(PAGE)  # Jinja takes a template for a name
    network.barnes_hut(gravity=-4000, spring_length=160, spring_strength=0.03, damping=0.3)
    graph = step.to_networkx()
    heads = names_of(step)
    names = dict(zip(graph, names_for(list(graph)), strict=True))
    paint = {"background": "#ffffff", "border": "#1c2430"}
    for vertex, name in names.items():
        network.add_node(name, f"{name}\n{typeset(step.potential[vertex])}", "ellipse", paint, font={"size": 18})
    for u, v, arc, data in sorted(graph.edges(keys=True, data=True), key=lambda edge: edge[2]):
        label = typeset(data["reduced"])
        snakes = data["snakes"]
        style: dict[str, Any] = {"color": "#7d8694", "width": 1, "dashes": not data["reduced"]}
        if snakes:
            style = {"color": rgb(colours[snakes[0]]), "width": 8 if arc in heads else 4, "title": ", ".join(snakes)}
        label = f"{heads[arc]}: {label}" if arc in heads else label
        network.add_edge(
            names[u], names[v], id=arc, label=label, font={"size": 18, "align": "top", "vadjust": -4}, **style
        )
    return network


def _colours(step: solver.Step) -> Colours:
    """A snake's colour can depend on the snakes that it touches later, so the run is replayed until all have ended."""
    run = run_of(step)
    shown = set(names_of(step).values())
    colours = Colours()
    lives: dict[str, Lifeline] = {}
    for one in solver.steps(Run(run.network, run.variant, run.short_names)):
        colours.follow(one, extend_lifelines(lives, one))
        if index_of(one) >= index_of(step) and shown.isdisjoint(names_of(one).values()):
            break
    return colours
