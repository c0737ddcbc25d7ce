"""The paper's claims, each with this run's verdict in words."""

from collections.abc import Iterator
from itertools import chain

from solver import Step
from solver.analysis import CLAIMS, Claim, Failure, Run, check_claims, run_of
from visualizer.core.contract import Light, Verdict
from visualizer.core.spelling import count
from visualizer.story.words import Words


def verdicts(words: Words, steps: Iterator[Step]) -> list[Verdict]:
    """`steps` must be all those of a run."""
    start = next(steps)
    run = run_of(start)
    failures = check_claims(CLAIMS, chain([start], steps))
    return [_verdict(words, run, claim, failures.get(claim.id)) for claim in CLAIMS]


def _verdict(words: Words, run: Run, claim: Claim, failure: Failure | None) -> Verdict:
    return Verdict(
        id=claim.id,
        name=claim.name,
        says=claim.says,
        checked=claim.checked,
        holds=failure is None if claim.applies_to(run) else None,
        step=failure.step if failure else None,
        evidence=_failed(words, run, claim, failure) if failure else _not_failed(run, claim),
        light=_light(run, failure) if failure else Light(),
        aboutTree=claim.about_tree,
    )


def _light(run: Run, failure: Failure) -> Light:
    arc = failure.witness.arc
    vertex = failure.witness.vertex
    if arc is not None:
        return Light(arcs=[arc], vertices=[run.network.source[arc], run.network.target[arc]])
    return Light(vertices=[] if vertex is None else [vertex])


def _not_failed(run: Run, claim: Claim) -> str:
    if claim.variant not in (None, run.variant):
        return f"It is about the {claim.variant} variant alone."
    if not claim.applies_to(run):
        return "It assumes that there is no negative cycle."
    iterations = count(run.summary.final.iteration, "iteration")
    text = f"{iterations}, against {claim.bound(run)}." if claim.bound else f"{claim.held}, in {iterations}."
    return text + (" It is false on other graphs." if claim.false_in_general else "")


def _failed(words: Words, run: Run, claim: Claim, failure: Failure) -> str:
    witness = failure.witness
    return witness.text.format(
        found=words.number(witness.found),
        promised=words.number(witness.promised),
        arc="" if witness.arc is None else words.arc(witness.arc),
        vertex="" if witness.vertex is None else words.vertex(witness.vertex),
        j=failure.iteration,
        bound=claim.bound(run) if claim.bound else "",
        iterations=run.summary.final.iteration,
    )
