"""What can be said of a run: snakes, accounts, claims, 𝒯, scans, baselines and shrinking.

This is the visualizer's second door into the solver, beside `solver` itself. It is not public, and may change.
Numbers come out exact and in the input's own units. Vertices are given by number, and arcs by id.
"""

from solver.algorithm import VARIANTS, Phase
from solver.analysis.accounts import Outcome
from solver.analysis.baselines import Round, bellman_ford, plain_dijkstra
from solver.analysis.certificate import certify
from solver.analysis.claims import CLAIMS, Claim, Failure, check_claims
from solver.analysis.deciding_weight import Change, Nearest, WeightSearch
from solver.analysis.lineage import Lifeline, births, extend_lifelines, lifelines
from solver.analysis.lookups import (
    changes,
    index_of,
    length_of,
    lowered_in,
    names_of,
    potential_of,
    reduced_of,
    run_of,
    tail_forest,
    weight_of,
)
from solver.analysis.minimal_subgraph import Bookmark, Form, Goal, Shrunk, claim_goal, event_goal, look, shrink
from solver.analysis.provenance import Relaxation, chain, lap
from solver.analysis.race import Race, Shortening, race_of
from solver.analysis.run import Run
from solver.analysis.scans import Comparison, Scan, Scans, count_scans, record_scans
from solver.analysis.slips import Mistake, Slip, slips
from solver.analysis.snapshot import MOVING
from solver.answer import Answer, answer_from
from solver.exact import Exact
from solver.network import Network, Weight
from solver.search import breadth_first, components, path_to

__all__ = [
    "CLAIMS",
    "MOVING",
    "VARIANTS",
    "Answer",
    "Bookmark",
    "Change",
    "Claim",
    "Comparison",
    "Exact",
    "Failure",
    "Form",
    "Goal",
    "Lifeline",
    "Mistake",
    "Nearest",
    "Network",
    "Outcome",
    "Phase",
    "Race",
    "Relaxation",
    "Round",
    "Run",
    "Scan",
    "Scans",
    "Shortening",
    "Shrunk",
    "Slip",
    "Weight",
    "WeightSearch",
    "answer_from",
    "bellman_ford",
    "births",
    "breadth_first",
    "certify",
    "chain",
    "changes",
    "check_claims",
    "claim_goal",
    "components",
    "count_scans",
    "event_goal",
    "extend_lifelines",
    "index_of",
    "lap",
    "length_of",
    "lifelines",
    "look",
    "lowered_in",
    "names_of",
    "path_to",
    "plain_dijkstra",
    "potential_of",
    "race_of",
    "record_scans",
    "reduced_of",
    "run_of",
    "shrink",
    "slips",
    "tail_forest",
    "weight_of",
]
