"""Sets of exercises and hand-ins: their text file, their links, and finding those in mail."""
