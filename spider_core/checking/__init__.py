"""Checks on a user's sequence, on the solver's answer, on a claim and on steps of the paper."""
