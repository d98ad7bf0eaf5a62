import os
import re
import signal
from xml.sax.saxutils import escape

import pytest
from selenium.webdriver import Keys

from ied import examples
from tests.live.running import Running
from tests.waiting import until
from tests.web.browser import resize, text

MARKUP = "<img src=x onerror=alert(1)><b>bold</b>"


def visit(browser, run):
    resize(browser, 1280, 800)
    browser.get(re.search(r"http\S+", run.said("ready")[0])[0])
    see(browser, "#elements", "PDIS1")


def see(browser, selector, pattern):
    try:
        return until(lambda: re.search(pattern, text(browser, selector)))
    except AssertionError:
        pytest.fail(f"no {pattern!r} in {text(browser, selector)!r}")


def press(browser, label):
    """By keyboard."""
    until(lambda: browser.find_elements("xpath", f"//button[.='{label}' and not(ancestor::fieldset[@disabled])]"))[
        0
    ].send_keys(Keys.ENTER)


def test_a_fault_is_applied_trips_and_is_reported(browser, free_port):
    with Running("--web", free_port(), "--mms", free_port(), command="demo") as demo:
        visit(browser, demo)
        see(browser, "#phasors", r"VA\s+1[23]\d\.\d\d\s+kV")
        see(browser, ".position", "closed\nclosed")
        browser.find_element("name", "type").send_keys("BC")
        press(browser, "Apply")
        see(browser, "#events", r"LINE_A\s+PROT/PTRC1.Tr on ABC")
        see(browser, ".position", "open\nopen")
        see(browser, "#elements [data-node='PROT/PDIS1'] .trip", "BC")
        assert float(see(browser, "#fault", r"BC at (\S+) km")[1]) == pytest.approx(50, abs=3)

        see(browser, "#records", "LINE_A")
        page = browser.current_window_handle
        browser.find_elements("css selector", "a[aria-label^='Report, LINE_A']")[0].send_keys(Keys.ENTER)
        browser.switch_to.window(until(lambda: set(browser.window_handles) - {page}).pop())
        until(lambda: browser.title.startswith("Disturbance report"))
        assert "BC" in text(browser, "h1")
        assert "R-X PLANE" in text(browser, "h2")
        assert "\t0.0 ms\toff" not in text(browser, "tr:has(.bad)")  # the replay's own start-up
        browser.close()
        browser.switch_to.window(page)

        press(browser, "Restore")
        see(browser, ".position", "closed\nclosed")
        press(browser, "Open CB_A")
        see(browser, "[data-switch=CB_A] .position", "open")
        press(browser, "Close CB_A")
        see(browser, "[data-switch=CB_A] .position", "closed")
        assert not [entry for entry in browser.get_log("browser") if entry["source"] != "network"]

        resize(browser, 400, 800)
        until(lambda: browser.execute_script("return document.documentElement.scrollWidth <= 400"))
        assert re.search(r"\d\.\d", text(browser, "#phasors td"))
    see(browser, "#banner", "connection to the station is lost")
    assert not re.search(r"\d", text(browser, "#phasors td"))
    assert text(browser, ".position") == "unknown\nunknown"


def test_reasons_settings_markup_and_the_death_of_protection(browser, free_port, tmp_path, cli):
    scd, bus = (examples.FOLDER / "line-230kv.scd").read_text(), f"web-{os.getpid()}"
    scd = scd.replace("Zone 1, 80 %", escape(MARKUP)).replace('smvID="MU_A"', f'smvID="{escape(MARKUP)}"')
    (path := tmp_path / "<b>bay.scd").write_text(re.sub(r'(?s)<DOI name="StrVal".*?</DOI>', "", scd, count=1))
    with Running(path, "--ied", "LINE_A", "--mms", free_port(), "--web", free_port(), bus=bus) as run:
        visit(browser, run)
        see(browser, "#subscriptions", re.escape(MARKUP) + r"\s+no samples arrive")
        see(browser, "#elements [data-node='PROT/PDIS1']", f"blind: {re.escape(MARKUP)}, no samples arrive")
        see(browser, "#elements [data-node='PROT/PIOC1']", "off: no value for StrVal")
        see(browser, "#events", re.escape(MARKUP))
        assert text(browser, "#file") == "<b>bay.scd"
        assert text(browser, ".position") == "unknown"
        assert not browser.find_element("id", "bench").is_displayed()

        press(browser, "Settings")
        see(browser, "#sheets [data-node='PROT/PTRC1']", r"TrMod\s+one-or-three\s+three-pole")
        assert MARKUP in text(browser, "#sheets h2")
        assert not browser.find_elements("css selector", "img, b")
        done = cli("set", "LINE_A", "PDIS1.PoRch", "70", env=os.environ | {"SOFTBAY_BUS": bus})
        assert done.returncode == 0, done.stderr
        see(browser, "#sheets [data-node='PROT/PDIS1']", r"PoRch\s+\* 70\s+82.12\s+Ω")
        press(browser, "Overview")

        os.kill(run.children()["station"], signal.SIGKILL)
        run.wait_for("station restarted")
        see(browser, "#condition", "failing")
        os.kill(run.children()["protection"], signal.SIGKILL)
        see(browser, "#banner", "protection process has stopped")
        assert "healthy" not in text(browser, "#subscriptions")
        assert "ready" not in text(browser, "#elements")
