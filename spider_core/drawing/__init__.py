"""Pictures: one layout, shown by the browser player and by every exported figure."""
