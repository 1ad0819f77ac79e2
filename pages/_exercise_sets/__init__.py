"""The dialogs for sets: generating exercises, and sharing, printing and marking a set."""
