"""Turns the bytes of a text file into text, and back."""

import codecs
import re
from collections.abc import Sequence
from dataclasses import dataclass

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.code_pages import guess_code_page

_MARK = "\ufeff"
# UTF-32 comes first, since its little-endian mark begins like that of UTF-16.
_MARKED = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
_SAMPLE_BYTES = 4096
_CONTROLS = re.compile("[\0-\x08\x0e-\x19]")
_SPACE = re.compile("[ \t\r\n]")
_LATIN = re.compile("[!-~](?=[!-~])")
_LINE_END = re.compile("\r\n?|\n")


class UnknownEncoding(MetaMorphoError):
    """Naming the encoding may mend it."""


@dataclass(frozen=True, slots=True)
class Decoded:
    text: str
    """Without the byte-order mark, and with the line ends as they were."""
    encoding: str
    marked: bool = False
    guessed: bool = False
    """Whether the encoding is a legacy one that nothing but the text itself suggests."""

    def notices(self, name: str) -> list[str]:
        """What to tell the user of the reading."""
        return [f"{name} does not state its encoding, and was read as {self.encoding}."] * self.guessed

    def recoding_notices(self, name: str, text: str) -> tuple[str, ...]:
        """What to tell the user if this text is written in the place of the file's."""
        return (f"{name} is now in UTF-8, because {reason}.",) if (reason := self._unfit_for(text)) else ()

    def encode(self, text: str) -> bytes:
        """Other text in this file's encoding. If that cannot hold it, in UTF-8 with a mark, which all programs know."""
        if self._unfit_for(text):
            return (_MARK + text).encode("utf-8", "replace")
        return (_MARK * self.marked + text).encode(self.encoding)

    def _unfit_for(self, text: str) -> str:
        try:
            data = text.encode(self.encoding)
        except UnicodeEncodeError as error:
            return f'{self.encoding} lacks "{text[error.start]}"'
        if self.guessed and text != self.text and not data.isascii():
            told = not _is_meant_as_utf8(data) and guess_code_page(data, ())
            return "" if told else f"programs could not tell that it is in {self.encoding}"
        return ""


def decode(data: bytes, name: str, *, encoding: str | None = None, languages: Sequence[str] = ()) -> Decoded:
    """A mark decides, then `encoding`, then the content. `languages` are those expected, and guide a guess."""
    asked = codec_name(encoding, name) if encoding else None
    chosen = _marked_encoding(data) or asked or _wide_encoding(data)
    if chosen in ("utf-16", "utf-32"):
        chosen = _wide_encoding(data) or f"{chosen}-le"
    guessed = False
    if not chosen:
        _refuse_binary(data, name)
        guessed = not _is_meant_as_utf8(data)
        chosen = guess_code_page(data, languages) if guessed else "utf-8"
    if not chosen:
        raise UnknownEncoding(f"{name}: its encoding cannot be told. Save it as UTF-8, or name the encoding.")
    try:
        text = data.decode(chosen)
    except UnicodeDecodeError as error:
        raise undecodable(name, chosen, error) from error
    return Decoded(text.removeprefix(_MARK), chosen, text.startswith(_MARK), guessed)


def unicode_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show: by a mark, or by the zero bytes of UTF-16 and UTF-32."""
    return _marked_encoding(start) or _wide_encoding(start)


def codec_name(encoding: str, name: str) -> str:
    """Python's name for an encoding that a user, or the file `name`, gave."""
    try:
        "a".encode(encoding)
    except (LookupError, ValueError) as error:
        raise MetaMorphoError(
            f"{name}: {encoding!r} is not a known encoding. Known ones are utf-8, utf-16, windows-1250 and the like."
        ) from error
    return codecs.lookup(encoding).name.removesuffix("-sig")


def undecodable(name: str, encoding: str, error: UnicodeDecodeError, first_line: int = 1) -> MetaMorphoError:
    """The message for bytes that failed to decode. `first_line` is the line on which they began."""
    line = first_line + count_line_ends(error.object[: error.start].decode(encoding, "replace"))
    return MetaMorphoError(
        f"{name}, line {line}: the byte 0x{error.object[error.start]:02X} is not valid {encoding.upper()}. "
        "The file is damaged or in another encoding; save it again as UTF-8."
    )


def count_line_ends(text: str) -> int:
    return len(_LINE_END.findall(text))


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for encoding in _MARKED if data.startswith(_MARK.encode(encoding))), None)


def _wide_encoding(data: bytes) -> str | None:
    sample = data[:_SAMPLE_BYTES]
    if b"\0" not in sample:
        return None
    encodings = ["utf-32-le", "utf-32-be"]
    # Almost any bytes decode as UTF-16, so a stray zero in other text must not be enough. The signs of it are
    # spaces and line ends, in any script, and else the zero high bytes of Latin letters.
    for usual in (_SPACE, _LATIN):
        little, big = (len(usual.findall(sample.decode(encoding, "ignore"))) for encoding in ("utf-16-le", "utf-16-be"))
        if max(little, big) >= max(2, 4 * min(little, big)):
            encodings.append("utf-16-le" if little > big else "utf-16-be")
    for encoding in encodings:
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(sample)
        except UnicodeDecodeError:
            continue
        if text and "\0" not in text and not _is_binary(text):
            return encoding
    return None


def _refuse_binary(data: bytes, name: str) -> None:
    if data.startswith(b"PK\x03\x04"):
        raise MetaMorphoError(f"{name} is a ZIP archive, not a text file. Unpack it, and choose the file inside.")
    if _is_binary(data[:_SAMPLE_BYTES].decode("latin-1")):
        raise MetaMorphoError(f"{name} is not a text file. Save it as plain text in UTF-8.")
    if b"\0" in data:
        line = 1 + count_line_ends(data.partition(b"\0")[0].decode("latin-1"))
        raise MetaMorphoError(f"{name}, line {line}: there is a zero byte, so the file is damaged or is not text.")


def _is_binary(sample: str) -> bool:
    return len(_CONTROLS.findall(sample)) > max(1, len(sample) // 20)


def _is_meant_as_utf8(data: bytes) -> bool:
    """True also of UTF-8 with a few broken bytes, which a code page would turn into nonsense without an error."""
    text = data.decode("utf-8", "ignore")
    broken = len(data) - len(text.encode())
    sound = len(text) - len(text.encode("ascii", "ignore"))
    return broken <= sound
