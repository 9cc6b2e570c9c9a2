"""What a memorial says: a result becomes a document, with no layout in it."""
