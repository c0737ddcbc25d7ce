"""Firefox and WebKit as Debian has them, behind the few calls that the journey needs."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from glob import glob
from pathlib import Path

from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.remote.file_detector import UselessFileDetector

from tests.processes import listens, until

QUIET = {
    "app.normandy.enabled": "false",
    "app.update.disabledForTesting": "true",
    "browser.region.update.enabled": "false",
    "browser.safebrowsing.update.enabled": "false",
    "datareporting.policy.dataSubmissionEnabled": "false",
    "network.captive-portal-service.enabled": "false",
    "network.connectivity-service.enabled": "false",
    "network.dns.forceResolve": '"127.0.0.1"',  # whatever else it tries stays on this machine
    "toolkit.telemetry.enabled": "false",
}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def running(*words, **options):
    assert shutil.which(words[0]), f"{words[0]} is missing; .ci/run names its Debian package"
    with subprocess.Popen(words, stderr=subprocess.DEVNULL, **{"stdout": subprocess.DEVNULL, **options}) as process:
        try:
            yield process
        finally:
            process.terminate()


class Browser:
    """`send` takes a WebDriver command's name in Marionette and in Selenium, and its parameters."""

    def __init__(self, send):
        self._send = send

    def go(self, url):
        self._send("WebDriver:Navigate", "get", {"url": url})

    def run(self, script, *arguments):
        parameters = {"script": script, "args": list(arguments)}
        return self._send("WebDriver:ExecuteScript", "w3cExecuteScript", parameters)

    def drag(self, *points):
        """With one point, it is a click."""
        moves = [{"type": "pointerMove", "x": round(x), "y": round(y), "duration": 60} for x, y in points]
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        self._act({"type": "pointer", "id": "mouse", "actions": [moves[0], down, *moves[1:], up]})

    def type(self, text):
        keys = [{"type": kind, "value": key} for key in text.replace("\n", "\ue007") for kind in ("keyDown", "keyUp")]
        self._act({"type": "key", "id": "keys", "actions": keys})

    def screenshot(self):
        """In base64."""
        return self._send("WebDriver:TakeScreenshot", "screenshot", {"full": False})

    def _act(self, source):
        self._send("WebDriver:PerformActions", "actions", {"actions": [source]})


@contextmanager
def firefox():
    port = free_port()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        settings = QUIET | {"marionette.port": port}
        Path(profile, "user.js").write_text("".join(f'user_pref("{k}", {v});\n' for k, v in settings.items()))
        with running(
            "firefox-esr", "--headless", "--marionette", "--profile", profile, env=os.environ | {"HOME": profile}
        ):
            until(lambda: listens(port))
            session = Marionette("127.0.0.1", port=port)
            session.start_session()
            session.set_window_rect(width=1280, height=850)
            yield Browser(lambda name, _, parameters: (session._send_message(name, parameters) or {}).get("value"))
            session.delete_session()


@contextmanager
def webkit():
    port, options = free_port(), webdriver.WebKitGTKOptions()
    options.binary_location = glob("/usr/lib/*/webkit2gtk-*/MiniBrowser")[0]
    options.add_argument("--automation")
    with running(
        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24", stdout=subprocess.PIPE
    ) as screen:
        environment = os.environ | {"DISPLAY": f":{int(screen.stdout.readline())}"}
        with running("WebKitWebDriver", f"--port={port}", "--host=127.0.0.1", env=environment):
            until(lambda: listens(port))
            with webdriver.Remote(
                f"http://127.0.0.1:{port}", options=options, file_detector=UselessFileDetector()
            ) as session:
                session.set_window_size(1280, 850)
                yield Browser(lambda _, name, parameters: session.execute(name, parameters).get("value"))
