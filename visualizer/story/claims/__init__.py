"""The paper's claims, held against a run: the verdicts, and the numbers for the charts."""
