"""The Check page's panels."""
