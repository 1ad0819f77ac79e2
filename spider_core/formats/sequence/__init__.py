"""Slides, in any notation."""
