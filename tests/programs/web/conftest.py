"""A server in this process, on a port of its own, and a client that asks as the page does."""

import http.client
import json
import threading
from contextlib import closing

import pytest

from programs.web.server import listen, server_for
from programs.web.work import Workshop


class Client:
    def __init__(self, port, workshop):
        self.port, self.workshop = port, workshop

    def request(self, method, path, body=None, headers=()):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as link:
            link.request(method, path, body, {"Content-Type": "application/json", **dict(headers)})
            response = link.getresponse()
            response.text = response.read().decode()
            return response

    def answer(self, method, path, fields=None):
        response = self.request(method, f"/api/{path}", json.dumps(fields) if fields else None)
        assert response.status == 200, response.text
        return json.loads(response.text)

    def begin(self, path, **fields):
        return self.answer("POST", path, fields)

    def follow(self, answer, until=lambda news: False):
        while answer["state"] == "working" and not until(answer["news"]):
            answer = self.answer("GET", f"tasks/{answer['task']}")
        return answer

    def stop(self, answer):
        self.answer("DELETE", f"tasks/{answer['task']}")
        return self.follow(answer)

    def ask(self, path, **fields):
        answer = self.follow(self.begin(path, **fields))
        assert answer["state"] == "done", answer
        return answer["result"]

    def refusal(self, path, **fields):
        answer = self.follow(self.begin(path, **fields))
        assert answer["state"] == "failed", answer["state"]
        return answer["error"]


@pytest.fixture(scope="session")
def client():
    workshop = Workshop()
    with listen(0) as listener:
        server = server_for(listener, workshop)
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        port = listener.getsockname()[1]
        thread.start()
        yield Client(port, workshop)
        server.should_exit = True
        thread.join()
