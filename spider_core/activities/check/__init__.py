"""The Check page: one file for each tool, and checking.py for the tabs that choose among them."""
