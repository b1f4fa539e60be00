"""Released functions whose work is now done another way, in one module for each subject."""
