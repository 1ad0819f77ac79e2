"""Reading and writing, one module a format. `reading` and `exports` choose among them."""
