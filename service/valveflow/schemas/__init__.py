"""Where text becomes SI values on the way in, and SI values become the caller's units and sentences on the way out."""
