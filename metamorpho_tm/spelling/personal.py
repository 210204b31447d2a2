"""The words that a user has declared right: a UTF-8 file with one word a line."""

from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text import files
from metamorpho_tm.text.language_codes import primary


class WordList:
    def __init__(self, folder: Path, language: str) -> None:
        self.path = folder / f"{primary(language)}-words.txt"

    def words(self) -> list[str]:
        try:
            return files.read_bytes(self.path).decode("utf-8-sig").split() if self.path.exists() else []
        except UnicodeDecodeError as error:
            raise MetaMorphoError(f"{self.path}, your word list, is not UTF-8. Save it in that encoding.") from error

    def add(self, word: str) -> None:
        self._write([*self.words(), word])

    def remove(self, word: str) -> None:
        self._write([other for other in self.words() if other != word])

    def _write(self, words: list[str]) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise MetaMorphoError(f"{self.path.parent} cannot be made: {error.strerror}.") from error
        files.write_bytes(self.path, "".join(f"{word}\n" for word in sorted(set(words), key=str.casefold)).encode())
