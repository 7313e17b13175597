"""Kinds of value: how bytes are shown, and how typed text becomes bytes again."""
