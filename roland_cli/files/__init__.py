"""Dump files: one module a format."""
