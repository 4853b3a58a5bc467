import { Tokenizer } from "@huggingface/tokenizers";
import { type MarianConfig, readJson } from "./config.js";

const HAN = /[\u3400-\u9fff]/;
const WORD_START = /(?:^|(?<=[\u3000-\u9fff\uff00-\uffef]))(?=[A-Za-z0-9$€£])/g;

/** Text to tokens and back. Our own models spell text as `training/vocabulary.py` does. */
export class Vocabulary {
  private tags?: string[];

  private constructor(
    private readonly tokenizer: Tokenizer,
    private readonly config: MarianConfig,
    readonly unknown: number | undefined,
  ) {}

  static async open(directory: string, config: MarianConfig): Promise<Vocabulary> {
    const settings = await readJson<{ unk_token?: string }>(directory, "tokenizer_config.json");
    const tokenizer = new Tokenizer(await readJson<object>(directory, "tokenizer.json"), settings);
    return new Vocabulary(tokenizer, config, tokenizer.token_to_id(settings.unk_token ?? "<unk>"));
  }

  id(token: string): number | undefined {
    return this.tokenizer.token_to_id(token);
  }

  /** Opus-MT's names for a target language, such as `>>deu<<`. Only models with several targets have them. */
  targetTokens(lang: string): string[] {
    if (lang === "zh") return [">>cmn_Hans<<"];
    this.tags ??= [...this.tokenizer.get_vocab(true).keys()].filter((token) => /^>>[a-z]{2,3}<<$/.test(token));
    return this.tags.filter((tag) => new Intl.Locale(tag.slice(2, -2)).language === lang);
  }

  token(id: number): string {
    return this.tokenizer.id_to_token(id) ?? "";
  }

  /** The tokens of a text as it stands. */
  pieces(text: string): number[] {
    return this.tokenizer.encode(text, { add_special_tokens: false }).ids;
  }

  encode(text: string): number[] {
    if (!this.config.earthcloud) return this.pieces(text);
    const cased = HAN.test(text) ? text : text.replace(/^(?!I\b)[A-Z][a-z]*\b/, (word) => this.usualCase(word));
    return this.pieces(cased.replace(WORD_START, " ").replace(/ +(?=<\d>)/g, ""));
  }

  /** Lower case unless that costs more tokens, as it does for a name. */
  usualCase(word: string): string {
    const lower = word.toLowerCase();
    return this.pieces(` ${lower}`).length <= this.pieces(` ${word}`).length ? lower : word;
  }

  decode(ids: number[]): string {
    return this.tokenizer.decode(ids, { skip_special_tokens: false, clean_up_tokenization_spaces: false }).trim();
  }
}
