import { EarthCloudError, validate } from "@earthcloud/glyphir";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { hasBody, type Route } from "./route.js";

const AnyJson = z.custom<Record<string, unknown>>();

function isNumeric(field: unknown): boolean {
  return field instanceof z.ZodOptional ? isNumeric(field.unwrap()) : field instanceof z.ZodNumber;
}

function fieldsOf(route: Route, { body, query, params }: FastifyRequest): object {
  if (hasBody(route)) {
    if (typeof body !== "object" || body === null || Array.isArray(body))
      throw new EarthCloudError("invalid_request", "The body must be a JSON object.");
    return route.bodyIs ? { [route.bodyIs]: body, ...(params as object) } : { ...body, ...(params as object) };
  }
  const typed = Object.entries(query as object).map(([name, value]) => [
    name,
    isNumeric(route.input.shape[name]) && /^-?\d+$/.test(value) ? Number(value) : value,
  ]);
  return { ...Object.fromEntries(typed), ...(params as object) };
}

/** A request's path together with its body or query, checked. */
export function inputOf(route: Route, request: FastifyRequest): Record<string, unknown> {
  if (!route.lenient) return validate(route.input, fieldsOf(route, request));
  if (request.body === undefined) request.body = {};
  return validate(AnyJson, fieldsOf(route, request));
}
