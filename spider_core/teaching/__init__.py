"""Lessons, the game, puzzles and worksheets."""
