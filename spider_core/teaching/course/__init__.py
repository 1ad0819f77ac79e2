"""The course: its lessons, their questions and worked answers, and the fresh instances that end them."""
