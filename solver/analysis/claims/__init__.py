"""The paper's claims: one module each, with its wording and its check."""

from importlib import import_module

from solver.analysis.claims.checking import Failure, check_claims, first_failures
from solver.analysis.claims.claim import Claim

# `snakes check --json` lists them in this order, so a new one goes last.
_MODULES = (
    "lemma_1",
    "lemma_2",
    "lemma_3",
    "lemma_4",
    "lemma_5",
    "lemma_6",
    "induction",
    "theorem_1",
    "theorem_2",
    "abstract",
)

CLAIMS: tuple[Claim, ...] = tuple(import_module(f"{__name__}.{module}").CLAIM for module in _MODULES)

__all__ = ["CLAIMS", "Claim", "Failure", "check_claims", "first_failures"]
