"""Any tree: the length in O(n), and a shortest sequence in O(n + length). `solve` is the way in.

Read beside the proof in docs/trees.md. The length comes from `rules` and `d_star`. The sequence comes from
`edge_words`, `vertex_orders` and `partial_order`, which are its three steps, and then `play_order`.
"""
