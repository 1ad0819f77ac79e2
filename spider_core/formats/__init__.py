"""Reading and writing, one module a format. reading.py chooses the reader, and the exports choose the writer."""
