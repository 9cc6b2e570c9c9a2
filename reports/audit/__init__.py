"""What a memorial says, and whether that is what its page shows and what its result gives."""
