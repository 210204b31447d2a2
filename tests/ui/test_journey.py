"""A translator's first job, from the keyboard."""


def test_imports_confirms_and_gets_a_composite_from_what_was_just_learned(translator):
    document = translator.write("guide.txt", "The server is slow.\n\nThe server is not available.\n")
    tmx = translator.write_tmx(
        "old.tmx",
        {
            "The printer is not available.": "A nyomtató nem érhető el.",
            "The printer is slow.": "A nyomtató lassú.",
            "The printer is ready.": "A nyomtató üzemkész.",
        },
    )

    translator.press("Ctrl+O")
    translator.answer(document)
    translator.press("Return")
    translator.press("Ctrl+Shift+I")
    translator.answer(tmx)
    translator.settle()
    assert translator.notice == "old.tmx: 3 units read, 3 imported, 0 duplicates, 0 skipped."

    translator.press("Down")
    translator.settle()
    assert translator.suggestions
    assert not any("kiszolgáló" in each.target.text for each in translator.suggestions)

    translator.press("Up")
    translator.type("A kiszolgáló lassú.")
    translator.press("Ctrl+Return")
    translator.settle()
    first = translator.suggestions[0]
    assert (translator.grid.current, first.kind) == (1, "composite")
    origins = translator.window.current.pane.origins.toPlainText()
    assert "The printer is not available." in origins
    assert "The server is slow." in origins

    translator.press("Ctrl+1", "Ctrl+Return", "Ctrl+D", "Return")
    exported = (translator.folder / "guide.hu.txt").read_text(encoding="utf-8")
    assert exported == "A kiszolgáló lassú.\n\nA kiszolgáló nem érhető el.\n"
    translator.settle()
    assert translator.window.status.memory.text().startswith("Units: 5 ")
    assert translator.window.status.confirmed.text() == "Confirmed: 2 of 2"
