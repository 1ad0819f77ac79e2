"""Graphs as other programs write them, a reader a file. `table` lists the formats and tells them apart."""
