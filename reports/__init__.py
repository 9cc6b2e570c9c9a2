"""Writes a result out. Calculates nothing."""
