"""The speed targets, measured: `make bench`. docs/performance.md has the current figures."""
