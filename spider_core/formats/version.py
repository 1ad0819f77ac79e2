"""The version of the text and JSON forms."""

from spider_core.model.errors import FormatError, quoted

VERSION = 1


def require_known(version: object) -> None:
    if isinstance(version, bool) or version not in (VERSION, str(VERSION)):
        newer = isinstance(version, int | float) and version > VERSION
        advice = "; upgrade Spider Slide to open it" if newer else ""
        message = f"This file has version {quoted(version)}, and only version {VERSION} can be read{advice}."
        raise FormatError(message, part="version")
