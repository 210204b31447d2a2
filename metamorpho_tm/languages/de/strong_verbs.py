"""The verbs that change their stem. The list is model-written."""

from typing import NamedTuple


class Stems(NamedTuple):
    past: str
    participle: str
    """Without "ge"."""
    present: str = ""
    """The third person singular, where the vowel changes."""
    subjunctive: str = ""
    """The stem of the past subjunctive, where it is not the past with an umlaut."""


_VERBS = """backen:backte:backen:bäckt:backte befehlen:befahl:befohlen:befiehlt beginnen:begann:begonnen
beißen:biss:bissen bergen:barg:borgen:birgt bersten:barst:borsten:birst biegen:bog:bogen bieten:bot:boten
binden:band:bunden bitten:bat:beten blasen:blies:blasen:bläst bleiben:blieb:blieben braten:briet:braten:brät
brechen:brach:brochen:bricht brennen:brannte:brannt::brennte bringen:brachte:bracht denken:dachte:dacht
dreschen:drosch:droschen:drischt dringen:drang:drungen dürfen:durfte:durft:darf
empfangen:empfing:empfangen:empfängt empfehlen:empfahl:empfohlen:empfiehlt empfinden:empfand:empfunden
erlöschen:erlosch:erloschen:erlischt essen:aß:gessen:isst fahren:fuhr:fahren:fährt fallen:fiel:fallen:fällt
fangen:fing:fangen:fängt fechten:focht:fochten:ficht finden:fand:funden flechten:flocht:flochten:flicht
fliegen:flog:flogen fliehen:floh:flohen fließen:floss:flossen fressen:fraß:fressen:frisst frieren:fror:froren
geben:gab:geben:gibt gedeihen:gedieh:gediehen gehen:ging:gangen gelingen:gelang:gelungen gelten:galt:golten:gilt
genießen:genoss:genossen geschehen:geschah:geschehen:geschieht gewinnen:gewann:gewonnen gießen:goss:gossen
gleichen:glich:glichen gleiten:glitt:glitten graben:grub:graben:gräbt greifen:griff:griffen haben:hatte:habt:hat
halten:hielt:halten:hält heben:hob:hoben heißen:hieß:heißen helfen:half:holfen:hilft:hülf
kennen:kannte:kannt::kennte klingen:klang:klungen kneifen:kniff:kniffen kommen:kam:kommen können:konnte:konnt:kann
kriechen:kroch:krochen laden:lud:laden:lädt lassen:ließ:lassen:lässt laufen:lief:laufen:läuft leiden:litt:litten
leihen:lieh:liehen lesen:las:lesen:liest liegen:lag:legen lügen:log:logen meiden:mied:mieden
messen:maß:messen:misst mögen:mochte:mocht:mag müssen:musste:musst:muss nehmen:nahm:nommen:nimmt
nennen:nannte:nannt::nennte pfeifen:pfiff:pfiffen preisen:pries:priesen quellen:quoll:quollen:quillt
raten:riet:raten:rät reiben:rieb:rieben reißen:riss:rissen reiten:ritt:ritten rennen:rannte:rannt::rennte
riechen:roch:rochen ringen:rang:rungen rinnen:rann:ronnen rufen:rief:rufen saufen:soff:soffen:säuft
schaffen:schuf:schaffen scheiden:schied:schieden scheinen:schien:schienen schieben:schob:schoben
schießen:schoss:schossen schlafen:schlief:schlafen:schläft schlagen:schlug:schlagen:schlägt
schleichen:schlich:schlichen schleifen:schliff:schliffen schließen:schloss:schlossen schlingen:schlang:schlungen
schmeißen:schmiss:schmissen schmelzen:schmolz:schmolzen:schmilzt schneiden:schnitt:schnitten
schreiben:schrieb:schrieben schreien:schrie:schrien schreiten:schritt:schritten schweigen:schwieg:schwiegen
schwellen:schwoll:schwollen:schwillt schwimmen:schwamm:schwommen schwinden:schwand:schwunden
schwingen:schwang:schwungen schwören:schwor:schworen sehen:sah:sehen:sieht sein:war:wesen:ist singen:sang:sungen
sinken:sank:sunken sinnen:sann:sonnen sitzen:saß:sessen sollen:sollte:sollt:soll:sollte spinnen:spann:sponnen
sprechen:sprach:sprochen:spricht springen:sprang:sprungen stechen:stach:stochen:sticht stehen:stand:standen
stehlen:stahl:stohlen:stiehlt steigen:stieg:stiegen sterben:starb:storben:stirbt:stürb stinken:stank:stunken
stoßen:stieß:stoßen:stößt streichen:strich:strichen streiten:stritt:stritten tragen:trug:tragen:trägt
treffen:traf:troffen:trifft treiben:trieb:trieben treten:trat:treten:tritt trinken:trank:trunken trügen:trog:trogen
tun:tat:tan verderben:verdarb:verdorben:verdirbt:verdürb vergessen:vergaß:vergessen:vergisst
verlieren:verlor:verloren verzeihen:verzieh:verziehen wachsen:wuchs:wachsen:wächst waschen:wusch:waschen:wäscht
weichen:wich:wichen weisen:wies:wiesen werben:warb:worben:wirbt:würb werden:wurde:worden:wird
werfen:warf:worfen:wirft:würf wiegen:wog:wogen winden:wand:wunden wissen:wusste:wusst:weiß
wollen:wollte:wollt:will:wollte ziehen:zog:zogen zwingen:zwang:zwungen"""

STRONG = {verb: Stems(*stems) for verb, *stems in (entry.split(":") for entry in _VERBS.split())}
