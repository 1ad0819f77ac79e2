"""Tools for doubting: someone's sequence, the solver, a claim, the paper's text."""
