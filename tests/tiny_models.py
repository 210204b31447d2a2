"""Trains tiny German pipelines of Stanza and spaCy with those libraries' own code. The sentences are model-written.

They learn their sentences by heart, which is enough to run the real pipelines.
"""

import json
from hashlib import md5
from itertools import product

_NOUNS = {"Ordner": "Masc", "Knopf": "Masc", "Fenster": "Neut", "Menü": "Neut"}
_VERBS = {"geht": "gehen", "führt": "führen"}
_FINITE = "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"


def sentences():
    """Each is a list of tokens: the text, and the words as form, lemma, part of speech and features."""
    for (first, gender), (verb, lemma), (second, other) in product(_NOUNS.items(), _VERBS.items(), _NOUNS.items()):
        subject, goal = f"Case=Nom|Gender={gender}|Number=Sing", f"Case=Dat|Gender={other}|Number=Sing"
        article = "Der" if gender == "Masc" else "Das"
        yield [
            (article, [(article, "der", "DET", _article(subject))]),
            (first, [(first, first, "NOUN", subject)]),
            (verb, [(verb, lemma, "VERB", _FINITE)]),
            ("zum", [("zu", "zu", "ADP", "_"), ("dem", "der", "DET", _article(goal))]),
            (second, [(second, second, "NOUN", goal)]),
            (".", [(".", ".", "PUNCT", "_")]),
        ]


def train_spacy(folder, language="de", version="1.0.0"):
    """As in the official German pipelines, "zum" is one word. It has no lemmatizer."""
    import spacy
    from spacy.tokens import Doc
    from spacy.training import Example

    spacy.util.fix_random_seed(0)
    nlp = spacy.blank(language)
    nlp.meta |= {"name": "tiny", "version": version}
    embedding = {"@architectures": "spacy.HashEmbedCNN.v2", "width": 32, "depth": 1, "embed_size": 200}
    embedding |= {"window_size": 2, "maxout_pieces": 2, "subword_features": False, "pretrained_vectors": None}
    nlp.add_pipe("morphologizer", config={"model": {"@architectures": "spacy.Tagger.v2", "tok2vec": embedding}})
    examples = []
    for sentence in sentences():
        tags = [words[0][2] for _, words in sentence]
        features = [words[-1][3] if len(words) == 1 else _noun_features(words[-1][3]) for _, words in sentence]
        doc = Doc(nlp.vocab, [text for text, _ in sentence])
        examples.append(Example.from_dict(doc, {"pos": tags, "morphs": [each.strip("_") for each in features]}))
    optimizer = nlp.initialize(lambda: examples)
    optimizer.learn_rate = 0.02
    for _ in range(40):
        nlp.update(examples, sgd=optimizer)
    nlp.to_disk(folder)
    return folder


def train_stanza(folder):
    """Lays the models out as `stanza.download` does."""
    from stanza.models import lemmatizer, mwt_expander, tagger, tokenizer

    folder.mkdir()
    treebank, text, labels, expansions = (str(folder / name) for name in ("conllu", "txt", "labels", "json"))
    (folder / "conllu").write_text("".join(map(_conllu, sentences())), "utf-8")
    (folder / "txt").write_text("\n\n".join(map(_text, sentences())), "utf-8")
    (folder / "labels").write_text("\n\n".join(map(_token_ends, sentences())), "utf-8")
    (folder / "json").write_text(json.dumps([[["zum", ["zu", "dem"]], 1]]), "utf-8")
    data = ["--train_file", treebank, "--eval_file", treebank]
    raw = ["--txt_file", text, "--dev_txt_file", text, "--label_file", labels, "--dev_label_file", labels]
    raw += ["--mwt_json_file", expansions, "--dev_conll_gold", treebank, "--conll_file", str(folder / "out")]
    runs = {
        "tokenize": (
            tokenizer,
            raw,
            "--lang de --steps 60 --eval_steps 1000 --lr0 0.03 --emb_dim 8 --hidden_dim 8 --max_seqlen 40 "
            "--batch_size 8 --dropout 0 --unit_dropout 0 --feat_unit_dropout 0",
        ),
        "mwt": (mwt_expander, [*data, "--gold_file", treebank], "--lang de --dict_only --hidden_dim 4 --emb_dim 4"),
        "pos": (
            tagger,
            data,
            "--lang de --no_pretrain --no_char --max_steps 60 --eval_interval 60 --lr 0.03 --num_layers 1 "
            "--hidden_dim 16 --word_emb_dim 16 --tag_emb_dim 4 --deep_biaff_hidden_dim 16 --word_cutoff 1 "
            "--composite_deep_biaff_hidden_dim 16 --dropout 0 --word_dropout 0",
        ),
        "lemma": (lemmatizer, data, "--dict_only"),
    }
    german = {"lang_name": "German", "packages": {"default": dict.fromkeys(runs, "tiny")}}
    for processor, (module, files, options) in runs.items():
        place = folder / "de" / processor
        saving = ["--shorthand", "de_tiny", "--save_dir", str(place), "--save_name", "tiny.pt", "--cpu"]
        module.main([*files, *saving, *options.split()])
        german[processor] = {"tiny": {"md5": md5((place / "tiny.pt").read_bytes()).hexdigest()}}
    (folder / "resources.json").write_text(json.dumps({"de": german, "german": {"alias": "de"}}), "utf-8")
    return folder


def _article(features):
    return f"{features.replace('|Gender', '|Definite=Def|Gender')}|PronType=Art"


def _noun_features(of_article):
    return of_article.replace("|Definite=Def", "").replace("|PronType=Art", "")


def _text(sentence):
    return " ".join(text for text, _ in sentence).replace(" .", ".")


def _token_ends(sentence):
    """A digit a character: 1 ends a token, 2 a sentence, 3 a multi-word token."""
    return "0".join("0" * (len(text) - 1) + "13"[len(words) > 1] for text, words in sentence[:-1]) + "2"


def _conllu(sentence):
    lines, number = [f"# text = {_text(sentence)}"], 1
    for text, words in sentence:
        if len(words) > 1:
            lines.append(f"{number}-{number + len(words) - 1}\t{text}" + "\t_" * 8)
        for form, lemma, pos, features in words:
            relation = "dep" if number > 1 else "root"
            lines.append(f"{number}\t{form}\t{lemma}\t{pos}\t{pos}\t{features}\t{number - 1}\t{relation}\t_\t_")
            number += 1
    return "\n".join(lines) + "\n\n"
