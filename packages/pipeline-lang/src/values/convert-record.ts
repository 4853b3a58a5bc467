import type { Value } from "../graph/graph.js";
import type { Field } from "../types/type.js";
import { type Conversion, cannotConvert, conversion, unchanged } from "./convert.js";
import { decode } from "./decode.js";
import { encodeArgument } from "./encode.js";
import { type Budget, CONTAINER_COST } from "./limits.js";
import { type Fields, fieldTypes, getField, setField, type TypeOf, unnamedEntries } from "./shapes.js";

type RecordType = TypeOf<"record">;

/** Writes part of a new record from an old one. */
export type FieldCopier = (source: Fields, target: Fields, budget: Budget) => void;

export function recordToRecord(from: RecordType, to: RecordType): Conversion {
  if (sameShape(from, to)) return unchanged;
  const copiers = to.fields.map((field) => fieldCopier(from, to, field));
  if (to.open) copiers.push(restCopier(from, to));
  return (source, budget) => {
    budget.spend(copiers.length + CONTAINER_COST);
    const target: Fields = {};
    for (const copy of copiers) copy(source as Fields, target, budget);
    return target;
  };
}

function sameShape(from: RecordType, to: RecordType): boolean {
  if (from.open !== to.open || from.fields.length !== to.fields.length) return false;
  return to.fields.every(({ name, type }) => {
    const source = fieldTypes(from).get(name);
    return source !== undefined && conversion(source, type) === unchanged;
  });
}

/** Copies one field that the target names. If the source does not name it, it is None, unless an open one holds it. */
export function fieldCopier(from: RecordType, to: RecordType, { name, type }: Field): FieldCopier {
  const sourceType = fieldTypes(from).get(name);
  const keepsNull = to.open && type.kind === "optional";
  if (!sourceType) {
    if (type.kind !== "optional") throw cannotConvert(from, to);
    return (source, target, budget) => {
      const json = from.open ? getField(source, name) : undefined;
      if (json !== null || !keepsNull) setField(target, name, decode(json, type, name, budget));
    };
  }
  const convert = conversion(sourceType, type);
  return (source, target, budget) => {
    const value = getField(source, name);
    if (value !== undefined || !keepsNull) setField(target, name, convert(value ?? null, budget));
  };
}

/** Copies, as plain JSON, all that an open target does not name. */
export function restCopier(from: RecordType, to: RecordType): FieldCopier {
  const named = fieldTypes(to);
  const others = from.fields.filter(({ name }) => !named.has(name));
  return (source, target, budget) => {
    const unnamed = unnamedEntries(source, from);
    budget.spend(others.length + unnamed.length);
    for (const { name, type } of others) {
      const value = getField(source, name);
      if (value === null && type.kind === "optional") continue;
      setField(target, name, encodeArgument(value ?? null, type, budget) as Value);
    }
    for (const [name, json] of unnamed) if (!named.has(name)) setField(target, name, json);
  };
}

/** An open record gives the entries that its JSON would have, if the map's values can be anything. */
export function recordToMap(from: RecordType, to: TypeOf<"map">): Conversion {
  const fields = from.fields.map((field) => ({ ...field, convert: conversion(field.type, to.value) }));
  return (source, budget) => {
    const pairs: Value[] = [];
    for (const { name, type, convert } of fields) {
      const value = getField(source as Fields, name);
      if (from.open && value === null && type.kind === "optional") continue;
      pairs.push([name, convert(value ?? null, budget)]);
    }
    if (to.value.kind === "any") for (const pair of unnamedEntries(source as Fields, from)) pairs.push(pair);
    budget.spend((pairs.length + 1) * CONTAINER_COST);
    return pairs;
  };
}
