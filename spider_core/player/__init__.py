"""What the browser is told to show, and in web/ the code that shows it."""
