"""The Learn page's panels."""
