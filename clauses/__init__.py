"""The clause files: a folder per edition, a file per clause. YAML only."""
