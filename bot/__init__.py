"""Everything that touches the world: store, Twilio, mail, web and command line."""
