"""Running Previsit as processes: the web server, the worker and their supervisor."""

APP_FACTORY = "bot.web:create_app"
