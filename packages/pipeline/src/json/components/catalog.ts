import { qualifiedName } from "@earthcloud/pipeline-lang";
import type { Module } from "../../modules/module.js";
import type { Located } from "../document/document.js";
import type { Source } from "../document/source.js";
import type { Action, Component } from "./component.js";
import { httpRequest } from "./http-request.js";
import { jsonTransform } from "./json-transform.js";
import { logger } from "./logger.js";
import { moduleComponent } from "./module.js";
import { trycatch } from "./trycatch.js";

const BUILT_IN = [logger, httpRequest, jsonTransform, trycatch];

/** Makes a function that finds a component, or reports why not. `-` and `_` are alike, and a namespace is optional. */
export function createCatalog(
  modules: readonly Module[],
  source: Source,
): (name: Located<string>) => Action | Component | undefined {
  const plain = (name: string): string => name.replaceAll("-", "_");
  const among = [...BUILT_IN, ...modules].map((each) => each.name).concat(modules.map(qualifiedName));

  return ({ value: name, path }) => {
    const wanted = plain(name);
    const builtIn = BUILT_IN.find((component) => component.name === wanted);
    if (builtIn) return builtIn;
    let found = modules.filter((module) => qualifiedName(module) === name);
    if (found.length === 0) found = modules.filter((module) => plain(qualifiedName(module)) === wanted);
    if (found.length === 0) found = modules.filter((module) => plain(module.name) === wanted);
    if (found.length > 1) {
      return void source.error("E005", `Ambiguous component '${name}': ${found.map(qualifiedName).join(", ")}`, path);
    }
    if (found[0]) return moduleComponent(found[0]);
    return void source.error("E002", `Unknown component '${name}'`, path, { name, among: new Set(among) });
  };
}
