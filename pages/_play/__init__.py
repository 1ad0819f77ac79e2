"""The Play page's panels."""
