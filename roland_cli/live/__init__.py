"""The worker that owns a port while someone plays. It runs on its own thread, so that no key has to wait."""
