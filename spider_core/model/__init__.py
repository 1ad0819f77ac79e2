"""Trees, tokens and the sliding rule. Depends on nothing else in the project."""
