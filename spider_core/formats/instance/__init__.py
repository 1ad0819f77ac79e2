"""Our own forms of an instance: text, JSON and links."""
