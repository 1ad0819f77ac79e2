"""Where vertices go."""
