import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import { modelDirectory } from "@earthcloud/model-parse";
import { decodeModel } from "../domain/file.js";
import type { Classifier } from "../intents/classifier.js";
import { type Features, intentFeatures } from "../intents/features.js";
import { lookUp } from "../intents/vector.js";
import { tokenize } from "../tokens/tokenize.js";
import { addRecord } from "../weights/table.js";

export type Aspect = "sentiment" | "politeness" | "formality";
/** Each label's margin: about 1 for text that clearly has it, and about -1 for text that clearly has not. */
export type Margins = Record<string, number>;
/** Runs one model on a text, if there is such a model and the text has words. */
export type Judge = (aspect: Aspect) => Margins | undefined;

/** The trained models of one language. */
export interface ToneModels {
  /** The checksum of each model there is. */
  versions: Partial<Record<Aspect, string>>;
  /** Tokenises and featurises once for all the models. The result holds until any other text is featurised. */
  read(text: string): Judge;
}

const ASPECTS: Aspect[] = ["sentiment", "politeness", "formality"];
const FOLDER = join(modelDirectory, "tone");
const MARKS_FORMAT = 1;

let marks: [RegExp, string][] | undefined;

/** Writes punctuation and telling capitals as symbols, which the tokeniser keeps. Training applied the same list. */
export function markText(text: string): string {
  if (!marks) {
    const stored = JSON.parse(readFileSync(join(FOLDER, "marks.json"), "utf8"));
    if (stored.format !== MARKS_FORMAT) {
      const why = `tone/marks.json has format ${stored.format}, and this release reads only format ${MARKS_FORMAT}.`;
      throw new EarthCloudError("invalid_request", why);
    }
    marks = (stored.marks as [string, string][]).map(([pattern, symbol]) => [new RegExp(pattern, "g"), symbol]);
  }
  return marks.reduce((marked, [pattern, symbol]) => marked.replace(pattern, symbol), text);
}

const scores = new Float64Array(4);

function marginsOf({ table, biases, labels }: Classifier, features: Features): Margins {
  const { records, values } = lookUp(table, features);
  scores.fill(0);
  for (let at = 0; at < features.count; at++) {
    if ((records[at] as number) >= 0) addRecord(table, records[at] as number, values[at] as number, scores);
  }
  const margins: Margins = {};
  // Label 0 is `unknown`, which these models never learn.
  for (let at = 1; at < labels.length; at++)
    margins[labels[at] as string] = (scores[at] as number) + (biases[at] as number);
  return margins;
}

function load(language: string, files: readonly string[]): ToneModels | undefined {
  const models = ASPECTS.flatMap((aspect) => {
    const file = `${language}.${aspect}.ecm`;
    return files.includes(file) ? { aspect, ...decodeModel(readFileSync(join(FOLDER, file))) } : [];
  });
  if (models.length === 0) return undefined;
  const variants = new Map(models.flatMap((model) => model.variants));
  return {
    versions: Object.fromEntries(models.map(({ aspect, version }) => [aspect, version])),
    read(text: string): Judge {
      const tokens = tokenize(markText(text), variants);
      const features = tokens.length > 0 ? intentFeatures(tokens) : undefined;
      return (aspect) => {
        const model = models.find((model) => model.aspect === aspect);
        return features && model && marginsOf(model.classifier, features);
      };
    },
  };
}

let files: string[] | undefined;
const loaded = new Map<string, ToneModels>();

/** The models of a primary language subtag, if it has any. They are read on first use, and kept. */
export function modelsOf(language: string): ToneModels | undefined {
  files ??= readdirSync(FOLDER);
  const models = loaded.get(language) ?? load(language, files);
  if (models) loaded.set(language, models);
  return models;
}
