"""A set's week: the teacher makes and presents it, a student does it and hands it in, and the teacher reads that."""
