"""Builds small TMX files for tests."""

from pathlib import Path


def tu(source: str, target: str, languages: tuple[str, str] = ("en", "hu")) -> str:
    """A unit on one line. The texts are markup."""
    return f"<tu>{tuv(languages[0], source)}{tuv(languages[1], target)}</tu>"


def tuv(language: str, content: str) -> str:
    return f'<tuv xml:lang="{language}"><seg>{content}</seg></tuv>'


def tmx(*units: str, srclang: str = "en", prolog: str = '<?xml version="1.0" encoding="UTF-8"?>') -> str:
    """The first unit is on line 3."""
    return "\n".join([prolog, f'<tmx version="1.4"><header srclang="{srclang}"/><body>', *units, "</body></tmx>\n"])


def save(folder: Path, content: str | bytes, name: str = "in.tmx") -> Path:
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name
