"""The coordinator's pages: whom the clinic texts, with what, and what comes back."""
