"""Why a tree's detours are needed, in a form that can be checked by eye.

`deductions` finds what every sequence must do, `cases` argues from that to each detour, and `argument_lines` puts an
argument into lines, in the words of `wording`. `steps` makes the proof of them, and of the `alternatives`.
"""
