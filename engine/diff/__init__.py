"""What differs between two editions, and between two traces of one check."""
