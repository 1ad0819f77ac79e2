"""The Check page: a tool a file, and the tabs that choose among them."""
