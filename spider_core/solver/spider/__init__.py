"""The algorithm of Hoang, Khorramian and Uehara, on token lists. docs/algorithm.md has the proofs."""
