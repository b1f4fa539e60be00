"""The patient's web form: another entry point to the engine that runs the texts."""
