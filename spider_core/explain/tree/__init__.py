"""Why a tree's detours are needed, in a form that can be checked by eye.

`deductions` finds what every sequence must do, `cases` argues from that to each detour, `wording` puts an argument
into lines, and `steps` makes the steps of the proof of them.
"""
