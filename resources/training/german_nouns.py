"""Basic German nouns, above all those that end the compounds of manuals. The list is model-written."""

from collections.abc import Iterator

# By gender and plural: "^" is an umlaut, the digit the number of letters to cut, and the rest the ending.
_NOUNS = {
    "Masc 0e": """Abend Abschnitt Akzent Anteil Apparat Arm Aufruf Bedarf Befehl Begriff Beleg Bereich Berg Bericht
        Beruf Bescheid Besitz Bestandteil Besuch Betreff Betrieb Beweis Bezirk Bildschirm Brief Defekt Dialog
        Dienst Docht Druck Effekt Entscheid Erfolg Export Film Fisch Freund Gewinn Grad Griff Halt Hinweis Hund
        Import Impuls Ingenieur Inhalt Kalk Kamin Katalog Keil Kern Konflikt Kontakt Kontext Kontrast Kredit Kreis
        Krieg Kurs Laut Monat Monitor Ort Pfad Pfeil Pol Preis Prozess Punkt Rabatt Reim Rest Ring Ruf Schein
        Schirm Schlitz Schnitt Schritt Schuh Schutz Sitz Stein Stern Stift Stil Stoff Strich Tag Tarif Teil Termin
        Text Tisch Transport Trieb Vergleich Verkehr Verlust Versuch Verweis Vorteil Weg Wert Wind Zugriff Zweck
        Zweig""",
    "Masc ^0e": """Abstand Anfang Anhang Anlass Anschluss Antrag Anzug Arzt Auftrag Ausdruck Ball Bart Baum Beitrag
        Betrag Bezug Block Brand Bruch Dampf Draht Eindruck Eintrag Einwand Entwurf Fall Fluss Fuß Gang Gast Grund
        Hahn Hals Hang Hof Kampf Kanal Kauf Klang Knopf Kopf Korb Lauf Markt Pass Plan Platz Raum Rumpf Sack Saft
        Satz Schacht Schlag Schlauch Schluss Schrank Sohn Sprung Stab Stamm Stand Stoß Strom Stuhl Ton Topf Turm
        Umbruch Umfang Ursprung Verstoß Vertrag Vorrat Wunsch Wurf Zahn Zoll Zug Zustand""",
    "Masc 0": """Absender Adapter Anbieter Anwender Arbeiter Artikel Balken Behälter Benutzer Bezeichner Bolzen
        Browser Buchhalter Bügel Bürger Computer Container Controller Cursor Deckel Drucker Eigentümer Eimer
        Empfänger Fahrer Fehler Filter Finger Flügel Geber Haken Halter Hebel Hersteller Kalender Knoten Kolben
        Kuchen Körper Kühler Laser Lautsprecher Lehrer Leiter Leser Lüfter Makler Manager Meter Nenner Nutzer
        Ordner Parameter Partner Pinsel Player Posten Rahmen Rechner Regler Reifen Reiter Riegel Riemen Router
        Rücken Scanner Schalter Schatten Schieber Schlüssel Schüler Sender Server Sessel Sockel Speicher Spiegel
        Spieler Stapel Stecker Stempel Streifen Teilnehmer Timer Titel Toner Treffer Treiber Trenner Träger Wagen
        Wechsel Winkel Zeiger Zettel Zirkel Zylinder Zähler""",
    "Masc ^0": """Apfel Boden Bogen Bruder Faden Garten Hafen Hammer Kasten Laden Mangel Mantel Nagel Ofen
        Schaden Vater Vogel""",
    "Masc ^0er": "Mann Rand Wald Irrtum Mund Wurm",
    "Masc 0en": """Administrator Autor Detektor Direktor Editor Faktor Generator Indikator Kondensator Motor
        Navigator Nerv Operator Projektor Prozessor Schmerz Sektor Selektor Sensor Staat Strahl Typ Vektor
        Ventilator""",
    "Masc 0s": """Account Akku Button Cache Chat Chef Chip Client Code Desktop Download Host Hyperlink Job Kaffee
        Klick Laptop Link PC Park Port Scan Screenshot Start Stick Stopp String Tab Tank Tee Test Thread Tipp Trend
        Upload""",
    "Masc 0se": "Bus",
    "Masc 2en": "Algorithmus Mechanismus Radius Rhythmus Zyklus Logarithmus Organismus",
    "Masc 2i": "Modus",
    "Masc 2izes": "Index",
    "Masc weak": """Abonnent Adressat Agent Architekt Assistent Automat Bauer Bote Buchstabe Dozent Experte
        Exponent Fotograf Gedanke Graph Herr Journalist Junge Kandidat Koeffizient Kollege Kunde Lieferant Mandant
        Mensch Nachbar Name Operand Paragraf Patient Planet Produzent Präsident Quotient Satellit Spezialist
        Student Wille Zeuge""",
    "Fem 0n": """Abfrage Achse Adresse Analyse Anfrage Angabe Anlage Anzeige Aufgabe Ausgabe Ausnahme Batterie
        Breite Bremse Brücke Buchse Dauer Decke Diode Düse Ebene Ecke Eingabe Ellipse Farbe Feder Firmware Flasche
        Fläche Folge Folie Formel Frage Gabel Garantie Grenze Gruppe Größe Hardware Hilfe Höhe Insel Kante Kappe
        Karte Kassette Kategorie Kette Klammer Klappe Klasse Klausel Klemme Komponente Konsole Konstante Kopie
        Kugel Kurve Lage Lampe Legende Leiste Leuchte Linie Liste Länge Lücke Mappe Marke Maschine Maske Maßnahme
        Menge Messe Methode Minute Mitte Nadel Note Nummer Palette Patrone Pause Phase Platte Probe Pumpe Quelle
        Regel Reihe Reise Rolle Routine Sache Schachtel Schale Scheibe Schere Schiene Schleife Schraube Schule
        Seite Sekunde Serie Software Spalte Spende Sperre Spitze Sprache Spule Stelle Steuer Straße Stufe Stunde
        Stärke Suche Summe Tabelle Tafel Tasche Taste Tiefe Tinte Trommel Ursache Variable Vorlage Walze Ware Weise
        Welle Woche Wurzel Zeile Zelle Ziffer Zone""",
    "Fem 0en": """Ansicht Antwort Anzahl Arbeit Art Auswahl Bahn Bibliothek Box Datei Datenbank Einheit Fabrik
        Fahrt Figur Form Frau Frist Gebühr Gefahr Grafik Korrektur Kultur Last Musik Nachricht Norm Notiz Null
        Option Partei Person Pflicht Post Prozedur Region Reparatur Rubrik Schicht Schrift Sicht Signatur Spur
        Statistik Struktur Syntax Tastatur Tat Technik Temperatur Tür Uhr Version Vorschau Wahl Welt Zahl Zeit
        Zufuhr""",
    "Fem ^0e": "Hand Kraft Kunst Luft Maus Nacht Naht Schnur Stadt Wand Auskunft",
    "Fem 0s": "Kamera Mail App Website Homepage URL CD DVD ID PIN LED CPU Bitmap Shell Firewall",
    "Fem 1en": "Firma Skala",
    "Fem 2en": "Basis Praxis",
    "Fem 2izen": "Matrix",
    "Fem 0se": "Kenntnis Erlaubnis Befugnis",
    "Neut 0e": """Angebot Archiv Argument Attribut Bauteil Bein Beispiel Boot Brot Diagramm Dokument Dreieck
        Duplikat Element Ersatzteil Exemplar Fax Format Formular Gas Gebiet Gerät Gerüst Geschäft Gesetz Gespräch
        Getränk Gewicht Glossar Heft Instrument Intervall Jahr Konzept Kreuz Lineal Maß Merkmal Metall Mikrofon
        Modell Modul Motiv Negativ Netz Netzteil Objekt Original Paar Paket Papier Polygon Portal Problem Produkt
        Profil Programm Projekt Protokoll Prozent Präfix Quadrat Quartal Recht Rechteck Regal Resultat Rezept Rohr
        Schiff Segment Seil Sieb Signal Skript Spiel Stück Suffix Symbol System Telefon Tier Tor Ventil Verbot Werk
        Zertifikat Zeug Ziel Zitat Zubehör Äquivalent Öl""",
    "Neut 0": """Alter Banner Center Drittel Fenster Feuer Gebäude Gehäuse Getriebe Gewinde Gitter Guthaben Kabel
        Kapitel Kästchen Kürzel Lager Leben Messer Mittel Muster Mädchen Pixel Raster Register Schreiben Siegel
        Theater Ufer Unternehmen Verfahren Verhalten Viertel Volumen Wasser Wetter Zeichen Zimmer""",
    "Neut ^0er": "Amt Bad Band Blatt Buch Dach Fach Glas Gut Haus Holz Land Loch Rad Schloss Tuch Volk Wort Gehalt",
    "Neut 0er": "Bild Feld Geld Kind Kleid Licht Lied Mitglied Schild Glied Ei",
    "Neut 0s": """Array Auto Backup Bit Byte Büro Design Detail Display Event Feature Foto Handy Hotel Icon
        Internet Komma Label Layout Limit Logo Makro Meeting Menü Modem PDF Pad Panel Plugin Radio Schema Semikolon
        Set Smartphone Tablet Team Ticket Tool Training Update Upgrade Video Widget""",
    "Neut 0se": "Ereignis Ergebnis Verhältnis Verzeichnis Geheimnis Hindernis Zeugnis Gedächtnis",
    "Neut 0n": "Auge Ende Interesse",
    "Neut 0en": "Bett Etikett Hemd Ohr",
    "Neut 0ien": "Material Prinzip",
    "Neut 1en": "Konto Thema Risiko",
    "Neut 2en": "Album Datum Kriterium Medium Museum Zentrum Studium Virus",
    "Neut 2a": "Maximum Minimum",
    "Neut only": "Daten Eltern Ferien Kosten Leute",
}  # fmt: skip


def nouns() -> Iterator[tuple[str, str, str]]:
    """Lemma, gender and plural."""
    for kind, listed in _NOUNS.items():
        gender, plural = kind.split()
        yield from ((lemma, gender, plural) for lemma in listed.split())
