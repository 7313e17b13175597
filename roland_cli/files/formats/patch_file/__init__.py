"""The YAML patch file."""
