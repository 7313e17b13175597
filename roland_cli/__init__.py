"""A patch editor and librarian for Roland instruments."""

__version__ = "0.1.0"
