"""What an edit does to rules and texts, and which of that only an admin may do."""
