"""Shortest sequences: `solve`, and what its two methods share."""
