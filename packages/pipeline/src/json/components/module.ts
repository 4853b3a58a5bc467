import { printType, qualifiedName, type Type } from "@earthcloud/pipeline-lang";
import { decode } from "@earthcloud/pipeline-lang/runtime";
import type { Module } from "../../modules/module.js";
import type { Path } from "../data.js";
import type { Source } from "../document/source.js";
import { messageOf } from "../stage-error.js";
import type { Template } from "../templates/template.js";
import type { Action } from "./component.js";

/** A registered module as a component: its parameters are the settings. */
export function moduleComponent(module: Module): Action {
  const name = qualifiedName(module);
  return {
    name,
    alias: module.output,
    check({ fields, pathOf }, source) {
      const among = module.params.map((param) => param.name);
      for (const key of Object.keys(fields)) {
        if (among.includes(key)) continue;
        const message = `${module.name} has no parameter '${key}' (it takes: ${among.join(", ") || "none"})`;
        source.error("E007", message, pathOf(key), { name: key, among });
      }
      for (const param of module.params) {
        const template = Object.hasOwn(fields, param.name) ? fields[param.name] : undefined;
        if (template) checkFit(template, param.type, param.name, pathOf(param.name), source);
        else if (param.type.kind !== "optional") {
          source.error("E015", `${module.name} needs '${param.name}': ${printType(param.type)}`, pathOf());
        }
      }
    },
    run: (config, { context }) => context.call(name, config),
  };
}

/** Checks the parts of an argument that are known before the run. */
function checkFit(template: Template, declared: Type, name: string, path: Path, source: Source): void {
  const type = declared.kind === "optional" ? declared.item : declared;
  if (template.kind === "whole" || type.kind === "any") return;
  if (template.kind === "constant" || template.kind === "text") {
    try {
      decode(template.kind === "text" ? "" : template.value, declared, name);
    } catch (error) {
      source.error("E010", messageOf(error), path);
    }
  } else if (template.kind === "list" && type.kind === "list") {
    for (const [index, item] of template.items.entries()) {
      checkFit(item, type.item, `${name}[${index}]`, [...path, index], source);
    }
  } else if (template.kind === "object" && type.kind === "record") {
    for (const field of type.fields) {
      const inner = Object.hasOwn(template.fields, field.name) ? template.fields[field.name] : undefined;
      if (inner) checkFit(inner, field.type, `${name}.${field.name}`, [...path, field.name], source);
      else if (field.type.kind !== "optional") source.error("E010", `'${name}' needs the field '${field.name}'`, path);
    }
  } else if (type.kind !== "map" && type.kind !== "union") {
    const got = template.kind === "list" ? "a list" : "an object";
    source.error("E010", `Type mismatch for '${name}': expected ${printType(type)}, got ${got}`, path);
  }
}
