"""The safety core. Whatever changes or borrows memory goes through its one transaction."""
