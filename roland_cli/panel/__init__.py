"""The full-screen editor and `audition`. Only `app` imports Textual; `get` draws with the modules beside it."""
