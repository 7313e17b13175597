"""From the paths and values that `set`, `apply` and `edit` are given to the bytes that they write."""
