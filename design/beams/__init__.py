"""A beam's loads to the force sets that can govern it, its reactions, and the memorial's account of both."""
