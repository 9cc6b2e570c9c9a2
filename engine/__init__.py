"""Loads, links, evaluates and compares clause files. Knows no standard."""
