"""Graphs as rows of cells: edge lists, adjacency lists and matrices.

A text is cut into lines, and those into cells. Unless they make a matrix, titles and headers are taken off the top,
and edge_and_adjacency_lists.py lists what the rows below may mean.
"""
