"""The Check page's dialogs."""
