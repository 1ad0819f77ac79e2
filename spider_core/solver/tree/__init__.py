"""Any tree: a lower bound in O(n), and a sequence that meets it in O(n + length).

Read beside the proof in docs/trees.md, in this order: `rules`, `bound`, `words`, `orders`, `gaps`, `trips`.
"""
