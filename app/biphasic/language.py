"""Translation of user-visible text. The interface plugs Qt's translator in here."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    return _translate(text)


def untranslated(text: str) -> str:
    """Marks text in a table for the catalogue; `tr` translates it where it is shown."""
    return text


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
