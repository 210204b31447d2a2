"""Endings on foreign names, which keep their spelling and follow their sound. The word list is model-written."""

import re

from metamorpho_tm.languages.hu.declension import Cell, Form, decline
from metamorpho_tm.languages.hu.sounds import VOWELS, Choose, ends_long, last_consonant
from metamorpho_tm.languages.word_lists import pairs

FOREIGN_SPELLING = re.compile(
    r"[qwx]|c[hkl]|(?<![glnt])y|(?:[tpg]h|sh|ou|ee|oo|ea)[a-z]{0,3}$|ie$|[aeiou]c[ae]$|[^a-záéíóöőúüű]"
)

# English words that often end a name, in Hungarian spelling. A hyphen marks a silent or unusual last letter.
_SPOKEN = pairs(
    """access:ekszessz acrobat:akrobat adobe:adóbi- android:androjd apache:apacs- apple:epl- base:béz- basic:bézik
    book:buk calc:kalk chrome:króm- cloud:klaud code:kód- core:kor- draw:dró- drive:drájv- edge:edzs- engine:endzsin-
    excel:ekszel exchange:ekszcséndzs- explorer:ekszplórer express:ekszpressz file:fájl- flash:fles frame:frém-
    gmail:dzsímél gnome:gnóm- google:gugl- home:hóm- impress:impressz interface:interfész- iphone:ájfon- java:java
    line:lájn- linux:linuksz live:lájv- mac:mek mail:mél manager:menedzser math:mat mode:mód- name:ném- note:nót-
    office:ofisz- one:van- oracle:orákl- outlook:autluk page:pédzs- phone:fón- play:pléj- player:pléjer point:pojnt
    python:pájton reader:ríder script:szkript server:szerver service:szervisz- share:ser- shell:sell site:szájt-
    skype:szkájp- source:szorsz- space:szpész- store:sztor- studio:stúdió style:sztájl- suite:szvít- table:tébl-
    teams:tímsz time:tájm- type:tájp- unicode:unikód- unix:juniksz update:apdét- view:vjú- ware:ver- window:vindó-
    windows:vindóz word:vörd writer:rájter youtube:jutyúb-"""
)
_FINAL_SOUNDS = (
    ("sch", "s"), ("tch", "cs"), ("ck", "k"), ("cz", "c"), ("th", "t"), ("gh", "g"), ("ph", "f"), ("sh", "s"),
    ("x", "ksz"), ("q", "k"), ("w", "v"),
)  # fmt: skip
_BEFORE_SILENT_E = (("c", "sz"), ("g", "dzs"), ("s", "z"), ("gu", "g"), ("qu", "k"), ("ch", "s"))


def listed_sound(name: str) -> str | None:
    """The sound of a listed name, or of the last part of one such as "PowerPoint"."""
    part = re.search(r"[A-Z]?[a-z]+$|[A-Z]+$", name)
    return _SPOKEN.get(name.lower()) or (_SPOKEN.get(part[0].lower()) if part and part[0][0].isupper() else None)


def decline_foreign(name: str, cell: Cell, choose: Choose, sound: str | None = None) -> str:
    """The name keeps its spelling, but for the accent on a last vowel that an ending lengthens."""
    sound = sound or _guessed_sound(name.lower(), choose)
    spoken = sound.rstrip("-")
    form = decline(spoken, cell, choose, foreign=bool(FOREIGN_SPELLING.search(name.lower())) or not name.islower())
    if sound.endswith("-") or (form.assimilated and ends_long(name.lower()) and not name.islower()):
        return hyphenated(name, form)
    if spoken == name.lower():
        return with_capitals(str(form), name)
    if not form.assimilated:
        lengthened = form.stem[-1] != spoken[-1] and spoken[-1] in VOWELS
        return (name[:-1] + form.stem[-1] if lengthened else name) + form.ending
    last = last_consonant(spoken)
    # The s of "Windows" and the z of its ending would be read as one letter anyway.
    return name + last.removeprefix(name[-1] if len(last) > 1 else "") + form.ending


def hyphenated(written: str, form: Form) -> str:
    ending = (last_consonant(form.stem) if form.assimilated else "") + form.ending
    return f"{written}-{ending}" if ending else written


def with_capitals(form: str, lemma: str) -> str:
    if lemma.islower():
        return form
    return "".join(b.upper() if a.isupper() else b for a, b in zip(lemma, form, strict=False)) + form[len(lemma) :]


def _guessed_sound(name: str, choose: Choose) -> str:
    if name.isascii() and re.search(r"[aeiouy].*(?:[^aeiou]|[gq]u)e$", name):
        if choose("last e", ("spoken", "silent")) == "silent":
            return _respelled(name[:-1], _BEFORE_SILENT_E + _FINAL_SOUNDS) + "-"
    elif re.search(r"(?:[aeo]w|e?aux?|ee|oo|ie|[aeo]y|ou)$", name):
        reading = choose("last vowel", ("plain", "hyphen", "vowel"))
        if reading != "plain":
            return name[:-1] + ("ó" if name[-1] in "wxou" else "í") + "-" * (reading == "hyphen")
    if name.endswith("y") and last_consonant(name) == "y":
        return name[:-1] + ("j" if name[-2:-1] in VOWELS else "i")
    if name.endswith(("ly", "ny", "ty", "gy")) and choose("last y", ("consonant", "vowel")) == "vowel":
        return name[:-1] + "i"
    if name.endswith("c") and choose("last c", ("c", "k")) == "k":
        return name[:-1] + "k"
    return _respelled(name, _FINAL_SOUNDS)


def _respelled(name: str, sounds: tuple[tuple[str, str], ...]) -> str:
    return next((name.removesuffix(end) + sound for end, sound in sounds if name.endswith(end)), name)
