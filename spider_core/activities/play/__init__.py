"""The Play page. playing.py chooses the puzzle, and game.py is one attempt at it."""
