"""From a click in the workbench to the new indication on the screen, against the same what-if in Python."""

import os
import shutil
import subprocess
import tempfile
import time
from statistics import median

from playwright.sync_api import sync_playwright

import ratefiling
from benchmarks.measure import RATEFILING, ROOT, TURNS, report

FILING, TRIANGLE, YEAR = "pa_2022", "medical_paid", 2016
# Gives the seconds to the frame that shows the indication, and to the one that shows the whole screen.
CLICK = """async (button) => {
    const start = performance.now(), seconds = [];
    button.click();
    for (const state of ["computing", "busy"]) {
        do await new Promise(requestAnimationFrame); while (document.body.classList.contains(state));
        seconds.push((performance.now() - start) / 1000);
    }
    return seconds;
}"""


def main() -> None:
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        print("The workbench is not measured, since Chromium isn't installed.")
        return
    filing, times = ratefiling.load(FILING), []
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts"), "RATEFILING_DRAFTS": folder}
        command = [*RATEFILING, "serve", FILING, "--no-browser"]
        with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True) as server:
            try:
                address = next(iter(server.stdout or [])).split()[-1]
                page = playwright.chromium.launch(executable_path=chromium).new_page()
                page.goto(f"{address}#screen=development&part={TRIANGLE}")
                page.wait_for_selector("body:not(.busy) main table")
                # The first two prepare their statements. Each click after that takes back the one before.
                for turn in range(2 + 4 * TURNS):
                    clicked = page.locator(f'[title$=" {YEAR} from report 3"]').evaluate(CLICK)
                    setting = f"exclude.{TRIANGLE}.{YEAR}.3={'off' if turn % 2 else ''}"
                    start = time.perf_counter()
                    change = (filing := filing.what_if(setting)).figure("indicated_change")
                    times.append([*clicked, time.perf_counter() - start])
                    if f"{change:.4f}" not in page.inner_text("#headline-1"):
                        raise SystemExit(f"The screen doesn't show {change}.")
            finally:
                server.kill()
    indication, screen, python = map(median, zip(*times[2:], strict=True))
    print(f"A click to the indication: {indication:.2f} s; to the whole screen: {screen:.2f} s")
    print(f"The same what-if in Python: {python:.2f} s")
    report("time ratio", indication / python, at_most=2)


if __name__ == "__main__":
    main()
