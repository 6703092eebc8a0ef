"""What py2js adds to Python's library."""
