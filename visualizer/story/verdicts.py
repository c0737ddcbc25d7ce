"""The paper's claims in words, each with this run's verdict."""

import math

from solver.algorithm import expansions
from solver.analysis.claims import Verdict, Witness, check_claims
from solver.analysis.snapshot import snapshots
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.event import Light
from visualizer.story.recording import Run

CLAIMS = {
    "lemma-1": ("Lemma 1", "The final potential is min(δ, 0), and no reduced weight is negative."),
    "lemma-2": ("Lemma 2", "After Expand, no arc that was admissible is negative."),
    "lemma-3": ("Lemma 3", "Over an iteration, the first head on each path of 𝒯 moves deeper, or none is left."),
    "lemma-4": ("Lemma 4", "An arc that is nonnegative when an iteration starts is so after Connect."),
    "lemma-5": ("Lemma 5", "An arc that is nonnegative when an iteration starts is so after Adjust-Weights."),
    "lemma-6": ("Lemma 6", "After j iterations every snake has length at least j + 1 (improved: c·j + 1)."),
    "induction": ("Theorem 1's induction", "After j iterations every first head is at least j(j+1)/2 arcs from s′."),
    "theorem-1": ("Theorem 1", "The basic variant takes fewer than √(2n) iterations."),
    "theorem-2": ("Theorem 2", "The improved variant takes at most ⌈√(2n/c)⌉ iterations."),
}
FALSE_IN_GENERAL = ("lemma-6", "induction", "theorem-1", "theorem-2")


def verdicts(run: Run) -> list[Json]:
    # A fresh pass, as the run that is kept may have been cut off.
    found = check_claims(snapshots(run.network, run.variant), run.variant, run.tree)
    return [
        {
            "id": claim,
            "name": CLAIMS[claim][0],
            "claim": CLAIMS[claim][1],
            "holds": verdict.holds,
            "step": verdict.step,
            "evidence": _evidence(run, claim, verdict),
            "light": _light(run, verdict.witness),
        }
        for claim, verdict in found.items()
    ]


def _light(run: Run, witness: Witness | None) -> Light:
    if witness and witness.arc is not None:
        return Light([witness.arc], [run.network.source[witness.arc], run.network.target[witness.arc]])
    return Light(vertices=[witness.vertex] if witness and witness.vertex is not None else [])


def _evidence(run: Run, claim: str, verdict: Verdict) -> str:
    if verdict.holds is None:
        other = "theorem-2" if run.variant == "basic" else "theorem-1"
        return "It is about the other variant." if claim == other else "It assumes that there is no negative cycle."
    if verdict.witness:
        return _failure(run, claim, verdict.iteration, verdict.witness)
    iterations = count(verdict.iteration, "iteration")
    text = f"{iterations}, against {_bound(run)}." if claim.startswith("theorem") else f"No exception in {iterations}."
    return text + (" It is false on other graphs." if claim in FALSE_IN_GENERAL else "")


def _bound(run: Run) -> str:
    n = run.network.n
    if run.variant == "basic":
        return f"√(2·{n}) ≈ {math.sqrt(2 * n):.1f}"
    c = expansions(run.variant, n, run.network.m)
    return f"⌈√(2·{n}/{c})⌉ = {math.ceil(math.sqrt(2 * n / c))}"


def _failure(run: Run, claim: str, j: int, witness: Witness) -> str:
    words, found, promised = run.words, witness.found, witness.promised
    if witness.vertex is not None:
        vertex = words.vertex(witness.vertex)
        return f"{vertex} ends with potential {words.number(found)}, not {words.number(promised)}."
    if witness.arc is None:
        return f"Iteration {j} begins, past the bound {_bound(run)}; the run takes {len(run.tally.iterations)}."
    arc = words.arc(witness.arc)
    if claim == "lemma-6":
        return f"After iteration {j} the snake on {arc} has length {found}, not {promised} or more."
    if claim in ("lemma-3", "induction"):
        return f"After iteration {j} the first head {arc} is {count(found, 'arc')} from s′, not {promised} or more."
    return f"In iteration {j}, {arc} is left at {words.number(found)}."
