"""The full-screen interface of `panel` and `audition`, on Textual. No other package imports that."""
