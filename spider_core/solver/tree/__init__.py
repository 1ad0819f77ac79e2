"""Any tree: a lower bound, and a sequence that meets it. docs/trees.md has the proof, and what is conjectured."""
