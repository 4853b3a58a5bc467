import { decodeModel } from "../domain/file.js";
import { UNKNOWN } from "../intents/classifier.js";

/** What a domain knows, for an assistant to choose from. */
export interface Catalogue {
  intents: string[];
  slots: string[];
  areaOf(intent: string): string;
}

const read = new WeakMap<Uint8Array, Catalogue>();

export function catalogueOf(file: Uint8Array): Catalogue {
  const known = read.get(file);
  if (known) return known;
  const { name, classifier, tagger, areas } = decodeModel(file);
  const catalogue: Catalogue = {
    intents: classifier.labels.filter((label) => label !== UNKNOWN),
    slots: tagger.slots,
    areaOf: (intent) => areas.find(([named]) => named === intent)?.[1] ?? name,
  };
  read.set(file, catalogue);
  return catalogue;
}
