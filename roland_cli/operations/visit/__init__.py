"""A visit to an instrument: edits by ear, as one transaction, on a thread of its own so that no key has to wait."""
