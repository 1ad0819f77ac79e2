"""The Learn page: where a student is in the course, the tasks, and their board."""
