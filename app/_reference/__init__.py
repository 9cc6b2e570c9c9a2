"""Views of the clause files, generated from them: listings, schemas and reference pages."""
