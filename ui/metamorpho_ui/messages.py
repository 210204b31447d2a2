"""The engine's finished English texts, in the interface's language."""


def tr_message(text: str) -> str:
    return text
