"""What the engine asks of a language. Every part is optional."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from metamorpho_resources import MODELS
from metamorpho_tm.analysis.analysers import Analyser, LemmaAnalyser, name_of_shipped
from metamorpho_tm.analysis.choices import warn
from metamorpho_tm.analysis.chosen import ChosenAnalyser
from metamorpho_tm.analysis.readings import Readings
from metamorpho_tm.analysis.tokenizer import Tokenizer
from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.analysis.without_torch import import_spacy
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.languages.grammar import Grammar
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True)
class Language:
    code: str
    tokenize: Tokenizer = field(default_factory=Tokenizer)
    model: str = ""
    """The folder of its shipped pipeline."""
    noun_phrases: Callable[[Tokens], Iterable[Span]] | None = None
    """Yields the simple noun phrases, left to right and without overlap."""
    particles: Callable[[Tokens], Iterable[tuple[int, int]]] | None = None
    """Yields the place of each particle that is part of a verb, and that of its verb."""
    grammar: Grammar = field(default_factory=Grammar)
    negations: frozenset[str] = frozenset()
    """In lower case."""
    dictionary_fillers: frozenset[str] = frozenset()
    """Words that its dictionaries add to a headword, such as "to" before a verb."""
    choice: str = ""
    """The analyser that the user wants in the place of the shipped one. `language_for` fills it in."""

    @property
    def analyser(self) -> Analyser:
        """The shipped one stands in for a chosen one that cannot be loaded."""
        return self._chosen if isinstance(self._chosen, ChosenAnalyser) else self.shipped_analyser

    @cached_property
    def analyser_name(self) -> str:
        """Loads no shipped pipeline."""
        return name_of_shipped(MODELS / self.model) if self.model and not self.choice else self.analyser.name

    @property
    def problem(self) -> str:
        """Why the chosen analyser is not used."""
        return self._chosen if isinstance(self._chosen, str) else ""

    @property
    def has_fallen_back(self) -> bool:
        """Unlike `problem`, it loads nothing."""
        return "_chosen" in vars(self) and bool(self.problem)

    @property
    def has_tags(self) -> bool:
        return bool(self.model or (self.choice and not self.problem))

    @cached_property
    def readings(self) -> Readings:
        return Readings(self.code, MODELS / self.model if self.model else None)

    @cached_property
    def _chosen(self) -> ChosenAnalyser | str:
        try:
            return ChosenAnalyser(self.code, self.choice) if self.choice else ""
        except MetaMorphoError as error:
            warn(problem := f"{error} Meanwhile, {self.code} is analysed by the shipped analyser.")
            return problem

    @cached_property
    def shipped_analyser(self) -> Analyser:
        if not self.model:
            return LemmaAnalyser(self.code)
        # spaCy takes a second to import, and many commands never need it.
        import_spacy()
        from metamorpho_tm.analysis.tagger import Tagger

        return Tagger(MODELS / self.model)

    def analyse(self, segments: Sequence[Segment]) -> list[list[Token]]:
        return self.tag([self.tokenize(segment) for segment in segments])

    def tag(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        return [list(map(self.grammar.retag, sentence)) for sentence in self.analyser(sentences)]

    def chunks(self, tokens: Tokens) -> list[Span]:
        return list(self.noun_phrases(tokens)) if self.noun_phrases else []
