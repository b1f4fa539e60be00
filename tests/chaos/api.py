"""The API, as another program would use it while Previsit's processes come and go."""

import requests

from tests.support.valkey import wait_until


class Api:
    """Calls again while the web server or the store is away."""

    def __init__(self, service):
        command = service.start("token", "create", "chaos")
        assert command.wait() == 0, command.stderr
        self._url = f"{service.url}/api/v1"
        self._headers = {"Authorization": f"Bearer {command.stdout.split()[-1]}"}

    def call(self, method, path, body=None, headers=None, query=None):
        def attempt():
            try:
                response = requests.request(
                    method,
                    f"{self._url}/{path}",
                    params=query,
                    json=body,
                    headers=self._headers | (headers or {}),
                    timeout=30,
                )
            except requests.RequestException:
                return None
            return None if response.status_code == 503 else [response]

        (response,) = wait_until(attempt, f"{method} {path}", seconds=120)
        assert response.ok, f"{method} {path}: {response.status_code} {response.text}"
        return response.json()

    def items(self, path, **filters):
        items, query = [], filters | {"limit": 1000}
        while True:
            page = self.call("GET", path, query=query)
            items += page["items"]
            if page["next"] is None:
                return items
            query["cursor"] = page["next"]
