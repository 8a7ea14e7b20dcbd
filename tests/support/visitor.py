import requests

from tests.support.pages import form_values, html, verdicts
from tests.support.site import PASSWORD
from tests.support.waiting import wait_until


class Visitor:
    """Someone who uses the site over real HTTP, with scripts off."""

    def __init__(self, url, login, password=PASSWORD):
        self._url, self._http = url, requests.Session()
        self._http.trust_env = False
        self.longest_wait = 0.0  # in seconds, for any one response
        self._http.hooks["response"].append(self._note_wait)
        self.send("/login", {"email": login, "password": password})

    def get(self, path):
        return self._http.get(self._url + path, timeout=60)

    def send(self, path, values):
        data = form_values(html(self.get(path)).select_one("main form")) | values
        response = self._http.post(self._url + path, data, timeout=60)
        response.raise_for_status()
        return response

    def _note_wait(self, response, **_):
        self.longest_wait = max(self.longest_wait, response.elapsed.total_seconds())

    def await_verdicts(self, path):
        def settled():
            found = verdicts(self.get(path))
            return "pending" not in found.values() and found

        return wait_until(settled)
