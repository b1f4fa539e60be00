"""The patient's web form: another door onto the engine that runs the texts."""
