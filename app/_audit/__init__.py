"""The record that a memorial carries, and its replay."""
