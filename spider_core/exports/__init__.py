"""Solutions as files: scenes, their writers, and the table of formats."""
