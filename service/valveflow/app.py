"""The WSGI application: `valveflow.app:create_app()`."""

from flask import Flask

from valveflow import settings as configuration
from valveflow.api import auth_and_cors, documents, problems, routes, shortcut
from valveflow.api.observing import Observer
from valveflow.api.views import Views
from valveflow.web.pages import PAGES


def create_app(settings: configuration.Settings | None = None) -> Flask:
    """Builds the Flask application, by default from the environment's settings."""
    settings = settings or configuration.from_environment()
    views = Views(settings.catalogs(), settings.offer())
    app = Flask("valveflow", static_folder=None)
    app.url_map.merge_slashes = False  # it would answer with a redirect in HTML
    app.extensions["valveflow"] = views
    problems.install(app)
    routes.install(app, views)
    documents.install(app)
    for path, page in PAGES.items():
        routes.add_route(app, "GET", path, page)
    check_key = auth_and_cors.require_keys(app, settings.api_keys) if settings.api_keys else None
    if settings.cors_origins:
        auth_and_cors.allow_origins(app, settings.cors_origins)
    answer = shortcut.wrap(app.wsgi_app, views, check_key)
    app.wsgi_app = Observer(answer, views.metrics, log_requests=settings.log_requests)  # type: ignore[method-assign]
    return app
