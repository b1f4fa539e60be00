"""A roster on its way from a browser into the store, with the slow steps done by a worker."""
