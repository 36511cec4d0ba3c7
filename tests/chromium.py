"""Which browser Playwright drives, and how it is started."""

import shutil

# The headless shell renders the same, and opens a page in a seventh of the time.
_NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
PATH = next(filter(None, map(shutil.which, _NAMES)), None)
LAUNCH = {
    "executable_path": PATH,
    "args": [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
    ],
}
