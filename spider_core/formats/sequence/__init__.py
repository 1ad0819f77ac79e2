"""Slides, in any notation. notations.py tells them apart."""
