"""Requests and replies on an open link, with the retries that a real cable needs."""
