"""A real `checker serve`, and Chromium on its page."""

import contextlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PATIENCE = 90  # seconds


def chromium(downloads, language="ja"):
    browser, driver = shutil.which("chromium") or shutil.which("chromium-browser"), shutil.which("chromedriver")
    if not (browser and driver):
        reason = "the workbench's page is not tested: Chromium and chromedriver are not installed"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = browser
    quiet = ("--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    for flag in ("--headless", "--no-sandbox", "--disable-gpu", "--window-size=1500,1050", "--no-proxy-server", *quiet):
        options.add_argument(flag)
    options.add_argument(f"--accept-lang={language}")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(options, webdriver.ChromeService(driver))


@contextlib.contextmanager
def served(folder, *arguments, slowed=False):
    """The address that it prints."""
    program = [str(Path(__file__).with_name("slowed.py"))] if slowed else ["-m", "checker"]
    command = [sys.executable, *program, "serve", "--no-browser", *arguments]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


class Page:
    def __init__(self, driver):
        self.driver = driver

    def until(self, condition):
        from selenium.common import TimeoutException
        from selenium.webdriver.support.wait import WebDriverWait

        try:
            return WebDriverWait(self.driver, PATIENCE, poll_frequency=0.05).until(lambda driver: condition())
        except TimeoutException:
            shown = self.driver.execute_script("return document.querySelector(`dialog[open]`)?.innerText")
            pytest.fail(f"the page did not get there: {shown} {self.driver.get_log('browser')}")

    def all(self, selector):
        return self.driver.find_elements("css selector", selector)

    def one(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def script(self, source, *arguments):
        return self.driver.execute_script(source, *arguments)

    def keys(self, *keys):
        """Types wherever the focus is, as a keyboard does."""
        from selenium.webdriver import ActionChains

        ActionChains(self.driver, duration=0).send_keys(*keys).perform()

    def click(self, selector):
        element = self.one(selector)
        self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        element.click()

    def field(self, key):
        return self.one(f'[id="{key}"]')

    @property
    def text(self):
        return self.driver.execute_script("return document.getElementById('text').value")

    def settled(self):
        """The banner, once the page is current."""
        return self.one("body:not(.busy, .entering) .banner b").text

    def type(self, key, text):
        from selenium.webdriver import Keys

        self.field(key).send_keys(Keys.CONTROL, "a", Keys.NULL, text, Keys.ENTER)
        return self.settled()

    def paste(self, key, text):
        self.driver.execute_script(
            "const data = new DataTransfer(); data.setData('text/plain', arguments[1]); arguments[0].focus();"
            "arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, cancelable: true}))",
            self.field(key),
            text,
        )
        return self.settled()
