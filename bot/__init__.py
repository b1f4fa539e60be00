"""Everything that touches the world: store, Twilio, mail, web and command line."""

from bot.compat.import_hook import install

install()
