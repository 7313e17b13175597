"""The full-screen interface of `panel` and `audition`. Only `app` imports Textual."""
