"""The computer's own files: folders, locks, safe replacement, encodings and YAML."""
