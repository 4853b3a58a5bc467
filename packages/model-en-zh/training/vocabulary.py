"""The joint BPE vocabulary, and the casing rule that the loader repeats."""

import re
from collections import Counter

from corpus import Pair
from tokenizers import Regex, Tokenizer, decoders, models, normalizers, pre_tokenizers, trainers

SIZE = 24_000
PAD, END, UNKNOWN, INTO_ZH, INTO_EN, FIRST_PLACEHOLDER = range(6)
PLACEHOLDERS = 8
SPECIAL = ["<pad>", "</s>", "<unk>", ">>cmn_Hans<<", ">>eng<<"] + [f"<{n}>" for n in range(PLACEHOLDERS)]
FIRST_WORD = re.compile(r"^(?!I\b)[A-Z][a-z]*\b")
HAN = re.compile(r"[\u3400-\u9fff]")
WORD_START = re.compile(r"(?:^|(?<=[\u3000-\u9fff\uff00-\uffef]))(?=[A-Za-z0-9$€£])")


def spaced(text: str) -> str:
    """Puts a space before every Latin word and number, so that each is one token in both languages."""
    return re.sub(r" +(?=<\d>)", "", WORD_START.sub(" ", text))


def lower_first_word(tokenizer: Tokenizer, text: str) -> str:
    """Lower-cases the first word unless that costs more tokens, as it does for a name."""

    def cheaper(match: re.Match[str]) -> str:
        word = match[0]
        lower, upper = (len(tokenizer.encode(f" {form}")) for form in (word.lower(), word))
        return word.lower() if lower <= upper else word

    return FIRST_WORD.sub(cheaper, text)


def encode(tokenizer: Tokenizer, texts: list[str]) -> list[list[int]]:
    cased = (text if HAN.search(text) else lower_first_word(tokenizer, text) for text in texts)
    return [tokenizer.encode(spaced(text)).ids for text in cased]


def train_tokenizer(pairs: list[Pair]) -> Tokenizer:
    inner = Counter(word for p in pairs for word in re.findall(r"(?<=[a-z,] )[A-Za-z]+", p.en))

    def usual(match: re.Match[str]) -> str:
        return match[0] if inner[match[0]] > inner[match[0].lower()] else match[0].lower()

    tokenizer = Tokenizer(models.BPE(unk_token=SPECIAL[UNKNOWN]))
    tokenizer.normalizer = normalizers.Sequence(
        [normalizers.Replace("’", "'"), normalizers.Replace(Regex(r"\s+"), " ")]
    )
    # A word keeps the space before it; Han runs, single digits and single marks stand alone.
    pieces = Regex(r" ?[A-Za-z]+|'[a-z]{1,2}(?![a-z])|[\u3400-\u9fff]+| ?[^ ]| ")
    tokenizer.pre_tokenizer = pre_tokenizers.Split(pieces, "isolated")
    tokenizer.decoder = decoders.Fuse()
    trainer = trainers.BpeTrainer(
        vocab_size=SIZE,
        special_tokens=SPECIAL,
        limit_alphabet=5000,
        initial_alphabet=[chr(code) for code in range(32, 127)],
        show_progress=False,
    )
    chat = [p for p in pairs if p.weight >= 0.5]
    # English counts twice: a Chinese word in pieces is still characters with meaning, an English one is not.
    texts = [FIRST_WORD.sub(usual, p.en) for p in chat] * 2 + [p.zh for p in chat]
    tokenizer.train_from_iterator((re.sub(r"<\d>", "", spaced(text)) for text in texts), trainer)
    return tokenizer
