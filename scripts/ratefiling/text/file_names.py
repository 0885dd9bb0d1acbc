"""The filing ids that can't name a file everywhere."""

import re


def refused_by_windows(name: str) -> str:
    """Why Windows has no file or folder of this name, or '' if it may."""
    device = re.fullmatch(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\..*)?", name, re.IGNORECASE)
    return f"Windows keeps the name {device[1]} for a device, so no file or folder there can have it." if device else ""
