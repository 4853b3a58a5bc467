import { splitClauses } from "../text/clauses.js";
import { lostFrom, MARK } from "../text/marks.js";
import { inDigits } from "../text/scaled-numbers.js";
import type { Translated } from "../translator.js";
import { beamSearch, perToken } from "./beam-search.js";
import { confidenceOf, merit } from "./confidence.js";
import { readConfig } from "./config.js";
import { Network } from "./network.js";
import { readShortlist, type Shortlist } from "./shortlist.js";
import { hideNames, hideNumbers, placeHider, shortenNumbers } from "./stand-ins.js";
import { Vocabulary } from "./vocabulary.js";

const BEAM = 4;
/** In tokens. A longer sentence goes clause by clause, since the models saw few. */
const LONGEST = { own: 34, opus: 120 };

/** A translation model in a folder. It computes on the calling thread. */
export class Model {
  private hidePlaces?: ReturnType<typeof placeHider>;

  private constructor(
    private readonly network: Network,
    private readonly vocabulary: Vocabulary,
    private readonly shortlist?: Shortlist,
  ) {}

  static async open(directory: string): Promise<Model> {
    const config = await readConfig(directory);
    const [network, vocabulary] = await Promise.all([
      Network.open(directory, config),
      Vocabulary.open(directory, config),
    ]);
    return new Model(network, vocabulary, config.earthcloud && (await readShortlist(directory, config.earthcloud)));
  }

  private get marks(): number {
    return this.network.config.earthcloud?.placeholders ?? 0;
  }

  /** `from` and `to` are primary subtags. Gives nothing if the model finds no way to end a sentence. */
  async translate(text: string, from: string, to: string): Promise<Translated | undefined> {
    const longest = this.network.config.earthcloud ? LONGEST.own : LONGEST.opus;
    const fits = (part: string): boolean =>
      part.length <= 12 * longest &&
      (part.match(MARK)?.length ?? 0) <= this.marks &&
      this.vocabulary.encode(part).length <= longest;
    const clauses = splitClauses(text, fits);
    let joined = "";
    const confidences: number[] = [];
    for (const [n, clause] of clauses.entries()) {
      const part = await this.translateClause(clause, from, to);
      if (!part) return undefined;
      joined += n < clauses.length - 1 ? `${part.text.replace(/[\s.,;。，；]+$/, "")}, ` : part.text;
      if (part.confidence !== undefined) confidences.push(part.confidence);
    }
    return { text: joined, ...(confidences.length > 0 && { confidence: Math.min(...confidences) }) };
  }

  private lead(to: string, ids: number[]): number[] {
    const { earthcloud, eos_token_id } = this.network.config;
    const names = earthcloud ? [earthcloud.target_tokens[to] ?? ""] : this.vocabulary.targetTokens(to);
    const tag = names.flatMap((name) => this.vocabulary.id(name) ?? []).slice(0, 1);
    return [...tag, ...ids, ...(earthcloud ? [] : [eos_token_id])];
  }

  private async translateClause(text: string, from: string, to: string): Promise<Translated | undefined> {
    if (!this.network.config.earthcloud) return this.search(text, from, to);
    this.hidePlaces ??= placeHider(this.vocabulary, this.marks);
    const places = this.hidePlaces(inDigits(text), from);
    const names = hideNames(places.text, from, this.vocabulary, this.marks);
    for (const numbers of [shortenNumbers(names.text), hideNumbers(names.text, this.marks)]) {
      const best = await this.search(numbers.text, from, to);
      if (best) return { ...best, text: places.restore(names.restore(numbers.restore(best.text))) };
    }
    return undefined;
  }

  /** The best translation that keeps every mark and number. */
  private async search(text: string, from: string, to: string): Promise<Translated | undefined> {
    const { network, vocabulary } = this;
    const source = vocabulary.encode(text);
    const marks = Array.from({ length: this.marks }, (_, n) => vocabulary.id(`<${n}>`) as number);
    // A source that says something twice must be allowed to in translation.
    const repeats = new Set(source.slice(1).map((id, n) => `${source[n]} ${id}`)).size < source.length - 2;
    const never = [network.config.pad_token_id, vocabulary.unknown ?? network.config.pad_token_id];
    const finished = await beamSearch(network, this.lead(to, source), {
      width: BEAM,
      // Copying is right for a Latin name in Chinese, and never for a Han character in English.
      shortlist: this.shortlist?.(source, to).filter(
        (id) => to === "zh" || !/\p{Script=Han}/u.test(vocabulary.token(id)),
      ),
      required: marks.filter((id) => source.includes(id)),
      banned: [...never, ...marks.filter((id) => !source.includes(id))],
      // An English word left in Chinese scores well in reverse, so copying would win, and look sure.
      discouraged:
        this.shortlist && to === "zh" ? [...new Set(source)].filter((id) => /^ [a-z]/.test(vocabulary.token(id))) : [],
      isWord: (id) => !repeats && /[A-Za-z]{4}|\p{Script=Han}{2}/u.test(vocabulary.token(id)),
    });
    const found = finished.filter(({ tokens }) => lostFrom(text, vocabulary.decode(tokens)).length === 0);
    // An Opus-MT model has no reverse direction to rerank by, and so no calibrated confidence.
    if (!found[0] || !network.config.earthcloud) return found[0] && { text: vocabulary.decode(found[0].tokens) };
    const reverse = await network.score(
      found.map(({ tokens }) => this.lead(from, tokens)),
      source,
      this.shortlist?.([...source, ...found.flatMap(({ tokens }) => tokens)], from),
    );
    const best = found
      .map((hypothesis, n) => ({ ...hypothesis, forward: perToken(hypothesis), reverse: reverse[n] as number }))
      .reduce((a, b) => (merit(b) > merit(a) ? b : a));
    return {
      text: vocabulary.decode(best.tokens),
      confidence: confidenceOf(best, network.config.earthcloud.calibration[to]),
    };
  }
}
