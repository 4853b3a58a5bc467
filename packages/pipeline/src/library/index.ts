import type { Module } from "../modules/module.js";
import { dataModules } from "./data.js";
import { effectModules } from "./effects.js";
import { mathModules } from "./math.js";
import { textModules } from "./text.js";

/** The modules that every engine has. */
export const libraryModules: Module[] = [...textModules, ...dataModules, ...mathModules, ...effectModules];
