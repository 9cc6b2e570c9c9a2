"""Section and material tables, and section geometry."""
