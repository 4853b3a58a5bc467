import type { Value } from "../graph/graph.js";
import { fits } from "../types/fits.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import { closestVariant } from "./closest-variant.js";
import { recordToMap, recordToRecord } from "./convert-record.js";
import { encode } from "./encode.js";
import { type Budget, CONTAINER_COST, createBudget, reserveList, ValueError } from "./limits.js";
import { type Pair, perType, type TypeOf, type Variant } from "./shapes.js";

export type Conversion = (value: Value, budget: Budget) => Value;

/** The one conversion that changes nothing, so that larger ones can tell when they need not copy. */
export const unchanged = (value: Value): Value => value;

/**
 * Makes the function that gives a value of one type the shape of another, which the first must fit. Where the shapes
 * agree, it returns its argument. Without a budget, each call has a full one of its own.
 *
 * @example
 * const int: Type = { kind: "int" };
 * converter(int, { kind: "union", members: [int, { kind: "string" }] })(7); // { variant: 0, value: 7 }
 */
export function converter(from: Type, to: Type): (value: Value, budget?: Budget) => Value {
  const convert = conversion(from, to);
  return convert === unchanged ? unchanged : (value, budget = createBudget()) => convert(value, budget);
}

const conversionsFrom = perType((from: Type) => perType((to: Type) => makeConversion(from, to)));

export function conversion(from: Type, to: Type): Conversion {
  return from === to ? unchanged : conversionsFrom(from)(to);
}

export function eachItem(convert: Conversion): Conversion {
  if (convert === unchanged) return unchanged;
  return (list, budget) => {
    reserveList((list as Value[]).length, budget);
    return (list as Value[]).map((item) => convert(item, budget));
  };
}

function makeConversion(from: Type, to: Type): Conversion {
  if (from.kind === "never") return unchanged;
  if (to.kind === "any") {
    const isJson = ["any", "string", "int", "float", "boolean"].includes(from.kind);
    return isJson ? unchanged : (value, budget) => encode(value, from, budget) as Value;
  }
  if (from.kind === "union") return fromUnion(from, to);
  if (to.kind === "union") {
    const { variant, convert } = placeIn(from, to);
    return (value, budget) => {
      budget.spend(CONTAINER_COST);
      return { variant, value: convert(value, budget) };
    };
  }
  if (to.kind === "optional") {
    if (from.kind !== "optional") return conversion(from, to.item);
    const present = conversion(from.item, fits(from.item, to.item) ? to.item : to);
    return present === unchanged ? unchanged : (value, budget) => (value === null ? null : present(value, budget));
  }
  if (from.kind === "list" && to.kind === "list") return eachItem(conversion(from.item, to.item));
  if (from.kind === "map" && to.kind === "map") return eachItem(pairConversion(from, to));
  if (from.kind === "record" && to.kind === "record") return recordToRecord(from, to);
  if (from.kind === "record" && to.kind === "map") return recordToMap(from, to);
  if (from.kind === to.kind || (from.kind === "int" && to.kind === "float")) return unchanged;
  throw cannotConvert(from, to);
}

function fromUnion(from: TypeOf<"union">, to: Type): Conversion {
  if (to.kind === "union") {
    const places = from.members.map((member) => placeIn(member, to));
    if (places.every(({ variant, convert }, index) => variant === index && convert === unchanged)) return unchanged;
  }
  const members = from.members.map((member) => conversion(member, to));
  return (union, budget) => (members[(union as Variant).variant] as Conversion)((union as Variant).value, budget);
}

function placeIn(from: Type, to: TypeOf<"union">): { variant: number; convert: Conversion } {
  const variant = closestVariant(from, to);
  const member = to.members[variant];
  if (!member) throw cannotConvert(from, to);
  return { variant, convert: conversion(from, member) };
}

function pairConversion(from: TypeOf<"map">, to: TypeOf<"map">): Conversion {
  const key = conversion(from.key, to.key);
  const value = conversion(from.value, to.value);
  if (key === unchanged && value === unchanged) return unchanged;
  return (pair, budget) => {
    budget.spend(CONTAINER_COST);
    return [key((pair as Pair)[0], budget), value((pair as Pair)[1], budget)];
  };
}

export function cannotConvert(from: Type, to: Type): ValueError {
  return new ValueError(`Type mismatch: expected ${briefType(to)}, got ${briefType(from)}`);
}
