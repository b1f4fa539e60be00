"""What is stored, and the rules that need only the records themselves."""
