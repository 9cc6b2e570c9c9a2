"""How a document looks in each file format."""
