#!/usr/bin/env python3
"""Plans through Skycell's API, with only Python's standard library.

usage: plan.py [ADDRESS]

ADDRESS is what `skycell serve --no-open` prints. Without it, this starts a server of its own,
with the command in SKYCELL, or else `skycell`. It writes the last plan to plan.geojson.
"""
import contextlib
import json
import os
import pathlib
import subprocess
import sys
import time
import urllib.error
import urllib.parse
import urllib.request

EXAMPLES = pathlib.Path(__file__).resolve().parent.parent


class Skycell:
    """A client of one server."""

    def __init__(self, address):
        self.base, self.token = address.strip().split("/#token=")
        # The server is on this computer, so no proxy should see the token.
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def send(self, method, route, data=None):
        """Sends bytes, and returns the answer's."""
        request = urllib.request.Request(
            f"{self.base}/api/v1/{urllib.parse.quote(route)}",
            data,
            {"Authorization": f"Bearer {self.token}"},
            method=method,
        )
        try:
            with self.opener.open(request) as answer:
                return answer.read()
        except urllib.error.HTTPError as refusal:
            raise ValueError(json.load(refusal)["error"]["message"]) from None

    def get(self, route):
        return json.loads(self.send("GET", route))

    def post(self, route, body):
        return json.loads(self.send("POST", route, json.dumps(body).encode()))


@contextlib.contextmanager
def own_server():
    """Runs a server for as long as it is needed, and gives its address."""
    command = [os.environ.get("SKYCELL", "skycell"), "serve", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline()
        finally:
            server.terminate()


def sweep_ceilings(skycell):
    """Each request holds its whole scenario, and is answered with the plan."""
    scenario = json.loads((EXAMPLES / "festival.json").read_text(encoding="utf-8"))
    for ceiling in (60, 120, 240):
        scenario["altitude"] = {"min": 50, "max": ceiling}
        plan = skycell.post("solve", {"scenario": scenario, "options": {"gap": 0.01}})["plan"]
        print(f"up to {ceiling} m: profit {plan['profit']:.2f}, {plan['status']}")


def plan_from_files(skycell):
    """Files are uploaded first. A job can be followed while it runs."""
    files = {"users": "people.csv", "stations": "towers.csv", "no-fly": "zones.geojson"}
    for name in files.values():
        skycell.send("PUT", f"files/{name}", (EXAMPLES / "outage" / name).read_bytes())
    settings = {**files, "tiers": "1,2,4", "altitude": "40:120"}
    job = skycell.post("jobs", {"settings": settings, "options": {"gap": 0.01}})
    while job["state"] in ("queued", "running"):
        time.sleep(0.1)
        job = skycell.get(f"jobs/{job['id']}")
    if job["state"] == "failed":
        raise ValueError(job["error"]["message"])
    for line in job["summary"]:
        print(f"{line['label']}: {line['text']}")
    shapes = skycell.send("GET", f"jobs/{job['id']}/outputs/plan.geojson")
    pathlib.Path("plan.geojson").write_bytes(shapes)


if __name__ == "__main__":
    with contextlib.nullcontext(sys.argv[1]) if sys.argv[1:] else own_server() as address:
        client = Skycell(address)
        sweep_ceilings(client)
        plan_from_files(client)
