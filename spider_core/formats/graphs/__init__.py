"""Graphs as other programs write them, one module a format. detection.py tells them apart."""
