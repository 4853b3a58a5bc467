import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { modelDirectory } from "@earthcloud/model-parse";
import { loadModel, type Model } from "./model.js";

/** One kind of shipped model, by primary language subtag. */
export interface Shelf {
  languages(): string[];
  get(language: string): Model | undefined;
}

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
    get(language: string): Model | undefined {
      if (!loaded.has(language) && languages().includes(language)) {
        loaded.set(language, loadModel(readFileSync(join(directory, `${language}.ecm`))));
      }
      return loaded.get(language);
    },
  };
}
