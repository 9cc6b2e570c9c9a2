"""The formula language, with the units, numbers and source places that every other package shares."""
