"""Sections as they are drawn. Each form of section has its kind of box."""
