"""What the French tagger, lemmatizer and lexicon learn from. The word lists and frames are model-written."""

import random
from dataclasses import replace

from metamorpho_tm.languages.fr.rules import MORPHOLOGY, SYNTAX
from metamorpho_tm.languages.romance.forms import Forms
from recipes import Recipe
from romance_text import Manual, genders, harmonised
from treebank import Sentence, Word

_NOUNS = genders(
    """accès affichage alignement aperçu appareil argument assistant attribut avertissement axe bac bloc boîtier bord
    bouton cadre câble calcul calque capteur caractère champ chapitre chemin chiffre clavier clic client code
    commentaire composant compte connecteur contenu contrat contrôle courriel couvercle curseur délai dessin diagramme
    dialogue dictionnaire disque document domaine dossier écran éditeur élément emplacement en-tête enregistrement
    espace exemple fichier filtre format formulaire fournisseur graphique groupe haut-parleur hôte identifiant index
    interrupteur intervalle journal lecteur lien logiciel manuel masque menu message modèle module moteur mot navigateur
    niveau nom nombre numéro objet onglet ordinateur outil panneau papier paquet paragraphe paramètre périphérique
    pilote pixel point pointeur port prix problème profil programme projet raccourci rapport réglage répertoire réseau
    résultat schéma serveur signal signet site style symbole système tableau téléphone texte thème titre type
    utilisateur ventilateur volume volet voyant""",
    """action adresse aide alarme alimentation annexe application archive balise barre base batterie bibliothèque
    boîte bordure caméra carte cartouche case catégorie cellule chaîne classe clé colonne commande condition
    configuration connexion copie corbeille couche couleur courbe date diapositive donnée échelle entrée erreur étape
    étiquette expression extension facture fenêtre feuille fiche flèche fonction forme formule garantie grille hauteur
    heure housse huile icône image imprimante instruction interface lampe langue largeur lettre licence ligne limite
    liste livraison machine macro marge méthode note option page partie phrase photo pièce pile plage police pompe porte
    position présentation prise propriété puce règle requête ressource sauvegarde section sélection série session sortie
    source souris syntaxe table tablette tâche taille touche unité valeur vanne variable version vidéo vis vue zone""",
)
_ADJECTIVES = """actif actuel automatique compatible complet correct courant défectueux dernier disponible distant
droit dur dynamique électronique endommagé existant externe facultatif flottant gauche horizontal inférieur lent libre
local nécessaire nouveau numérique obligatoire plein précédent prêt principal rapide rouge suivant supérieur
supplémentaire temporaire valide vertical vide virtuel visible""".split()
_VERBS = """accepter activer actualiser afficher agrandir ajouter ajuster aligner allumer annuler appliquer attribuer
augmenter brancher calculer changer charger chercher choisir cocher coller configurer confirmer connecter consulter
contenir convertir copier couper créer débrancher définir démarrer déplacer désactiver dessiner déterminer diviser
écrire effacer enregistrer entrer envoyer éteindre exécuter exporter fermer filtrer fusionner générer imprimer importer
inclure indiquer insérer installer lancer lire maintenir masquer mettre modifier nettoyer obtenir ouvrir permettre
personnaliser placer protéger rechercher redémarrer réduire régler relâcher remplacer remplir renommer renvoyer répéter
restaurer retirer saisir sélectionner serrer signer spécifier suivre supprimer taper télécharger trier utiliser valider
vérifier verrouiller""".split()
_SE, _NE, _PAS = "se/soi/PRON/Person=3|PronType=Prs", "ne//ADV/Polarity=Neg", "pas//ADV/Polarity=Neg"
_CLICK = "/cliquer/VERB/do sur//ADP"
_FRAMES = f"""DO OBJECT .
DO OBJECT IN OBJECT .
DO OBJECT pour//ADP TO OBJECT .
DO OBJECT et//CCONJ DO OBJECT .
DO OBJECT , puis//CCONJ DO -le/lui/PRON/Person=3|PronType=Prs .
{_NE} DO {_PAS} OBJECT .
pour//ADP TO OBJECT , DO LABEL .
IN OBJECT LABEL , DO OBJECT .
{_CLICK} OBJECT LABEL .
/appuyer/VERB/do sur//ADP OBJECT et//CCONJ {_CLICK} LABEL .
/choisir/VERB/do LABEL > LABEL - LABEL .
si//SCONJ SUBJECT /être/AUX/agr SO , DO OBJECT .
DOES OBJECT IN OBJECT .
DOES OBJECT de//ADP NAME .
SUBJECT DOES OBJECT .
SUBJECT DOES OBJECT de//ADP OBJECT .
SUBJECT de//ADP OBJECT {_NE} /être/AUX/agr {_PAS} SO .
SUBJECT LABEL {_SE} DOES .
SUBJECT {_SE} WILL IN OBJECT .
SUBJECT /être/AUX/agr DONE .
SUBJECT /avoir/AUX/agr été/être/AUX/Tense=Past|VerbForm=Part DONE .
vous//PRON/Person=2|PronType=Prs pouvez/pouvoir/VERB/Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin TO OBJECT .
TO OBJECT
BARE
BARE NAME""".splitlines()
_CURLY_SHARE = 0.3

MANUAL = Manual(
    Forms(MORPHOLOGY),
    SYNTAX,
    _NOUNS,
    _ADJECTIVES,
    _VERBS,
    determiners="le le le le le un un un ce votre".split(),
    prepositions="à à avec dans dans de pour sans sur vers".split(),
    command="Mood=Imp|Number=Plur|Person=2|VerbForm=Fin",
    frames=_FRAMES,
)
# PUD has other lemmas for these than GSD.
_PRONOUN_LEMMAS = {"il": "lui", "le": "lui", "se": "soi", "je": "moi"}


def _prepare(sentences: list[Sentence]) -> list[Sentence]:
    """The made sentences here teach the lemmatizer too."""
    plain = [[_in_gsd_style(harmonised(word, MANUAL.forms)) for word in each] for each in sentences]
    return _with_both_apostrophes(plain + MANUAL.made(900, random.Random(0)), random.Random(0))


def _augment(sentences: list[Sentence], rng: random.Random) -> list[Sentence]:
    return _with_both_apostrophes(MANUAL.augment(sentences, rng), rng)


def _in_gsd_style(word: Word) -> Word:
    return replace(word, lemma=_PRONOUN_LEMMAS.get(word.lemma, word.lemma)) if word.pos == "PRON" else word


def _with_both_apostrophes(sentences: list[Sentence], rng: random.Random) -> list[Sentence]:
    return [
        [replace(word, form=word.form.replace("'", "’")) for word in each] if rng.random() < _CURLY_SHARE else each
        for each in sentences
    ]


# Sequoia is left out: its licence, the LGPL-LR, would bind the model.
RECIPE = Recipe(
    ("gsd-fromdev-train", "pud-train"),
    epochs=11,
    augment=_augment,
    prepare=_prepare,
    listed=lambda _unimorph: MANUAL.words(),
)
