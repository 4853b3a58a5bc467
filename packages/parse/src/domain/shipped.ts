import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { modelDirectory } from "@earthcloud/model-parse";
import { loadModel, type Model } from "./model.js";

/** One kind of shipped model, by primary language subtag. */
export interface Shelf {
  languages(): string[];
  get(language: string): Model | undefined;
}

/** Other tags for a language that has a model, and languages so close to one that its model can read them. */
const READ_AS = new Map(Object.entries({ no: "nb", nn: "nb", fil: "tl", gl: "pt", yue: "zh", cmn: "zh", prs: "fa" }));

/** The models in one folder of the weights package. Each is read on first use, and kept. */
export function shippedModels(folder: string): Shelf {
  const directory = join(modelDirectory, folder);
  const loaded = new Map<string, Model>();
  let listed: string[] | undefined;
  const languages = (): string[] => {
    listed ??= readdirSync(directory).flatMap((file) => (file.endsWith(".ecm") ? [basename(file, ".ecm")] : []));
    return listed;
  };
  return {
    languages,
    get(asked: string): Model | undefined {
      const language = READ_AS.get(asked) ?? asked;
      if (!loaded.has(language) && languages().includes(language)) {
        loaded.set(language, loadModel(readFileSync(join(directory, `${language}.ecm`))));
      }
      return loaded.get(language);
    },
  };
}
