"""The user's side: what they have set, and how they are told and asked."""
