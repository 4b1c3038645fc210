"""What the pages, the API and the forms share, and that needs Django."""
