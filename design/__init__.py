"""Turns a project into a result."""
