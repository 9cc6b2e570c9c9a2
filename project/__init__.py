"""Turns the user's files into typed members, actions and forces."""
