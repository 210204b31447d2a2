_TEXT = "Café\r\n\r\n  Open the lid.  Close it. \n"
SAMPLES = {
    "utf-8.txt": _TEXT.encode(),
    "marked.TXT": _TEXT.encode("utf-8-sig"),
    "utf-16.txt": _TEXT.encode("utf-16"),
    "unmarked-utf-16.txt": _TEXT.encode("utf-16-be"),
    "legacy.txt": _TEXT.encode("cp1252"),
}
TAGGED = {}
