"""Chromium as the system has it. With both paths given, selenium downloads nothing."""

import os
import shutil

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

FLAGS = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
CHROMIUM, DRIVER = shutil.which("chromium"), shutil.which("chromedriver")


def chromium(profile):
    os.environ["SE_OFFLINE"] = os.environ["SE_AVOID_STATS"] = "true"
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    flags = [*FLAGS.split(), "disable-sync", "window-size=1280,900", f"user-data-dir={profile}"]
    for flag in flags + ["no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(options, Service(DRIVER))


def text(browser, selector):
    """Of all that match, read in one go: the page changes between calls."""
    script = "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent).join('\\n')"
    return browser.execute_script(script, selector)


def resize(browser, width, height):
    size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
