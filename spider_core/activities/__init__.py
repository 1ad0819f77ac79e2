"""What a user is in the middle of. Each activity takes actions, gives a view, and can be written to a link."""
