"""The Explore page. exploring.py is the page, and the rest are its parts."""
