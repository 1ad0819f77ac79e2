"""Graphs as rows of cells: edge lists, adjacency lists and matrices. readings.py lists the ways to read them."""
