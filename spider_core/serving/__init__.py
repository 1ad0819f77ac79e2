"""Serving the app: to this machine, to a room, or through a reverse proxy."""
