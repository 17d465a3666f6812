"""Takes a single calculation straight to its view. Flask's routing and contexts would add a third to its time."""

from collections.abc import Callable, Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Request

from valveflow.api import problems
from valveflow.api.asgi import QUICK_PATHS
from valveflow.api.observing import ROUTE
from valveflow.api.routes import ROUTES
from valveflow.api.views import Views


def wrap(app: WSGIApplication, views: Views, check_key: Callable[[Request], None] | None) -> WSGIApplication:
    """Wraps the application in the shortcut. A request that needs CORS headers or plain wording goes through Flask."""
    by_path = {route.path: route.view for route in ROUTES if route.method == "POST" and route.path in QUICK_PATHS}

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        view = by_path.get(environ.get("PATH_INFO", ""))
        if view is None or environ["REQUEST_METHOD"] != "POST" or "HTTP_ORIGIN" in environ or "HTTP_PREFER" in environ:
            return app(environ, start_response)
        request, environ[ROUTE] = Request(environ, populate_request=False), environ["PATH_INFO"]
        try:
            if check_key:
                check_key(request)
            response = view(views, request)
        except Exception as error:
            response = problems.response_to(error, environ)
        start_response(response.status, response.headers.to_wsgi_list())
        return response.iter_encoded()

    return answer
