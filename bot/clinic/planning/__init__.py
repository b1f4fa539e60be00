"""What each campaign sends to whom, and when it is handed to the patient's line."""
