import { ErrorBody, GLYPHIR_VERSION } from "@earthcloud/glyphir";
import { z } from "zod";
import type { Route } from "./routes/route.js";

function schemaOf(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

const json = (schema: object): object => ({ content: { "application/json": { schema } } });

function describe({ method, path, summary, input, output }: Route): object {
  const { properties = {}, required = [] } = schemaOf(input);
  const inPath = (name: string): boolean => path.includes(`{${name}}`);
  const fields = Object.entries(properties);
  const parameters = fields
    .filter(([name]) => method !== "POST" || inPath(name))
    .map(([name, schema]) => ({
      name,
      in: inPath(name) ? "path" : "query",
      required: required.includes(name),
      schema,
    }));
  const body = {
    type: "object",
    properties: Object.fromEntries(fields.filter(([name]) => !inPath(name))),
    required: required.filter((name) => !inPath(name)),
  };
  return {
    operationId: `${method.toLowerCase()}${path.replace(/^\/v1|[{}]/g, "").replaceAll("/", "_")}`,
    summary,
    parameters,
    ...(method === "POST" && { requestBody: { required: true, ...json(body) } }),
    responses: {
      200: { description: "The answer.", ...json(schemaOf(output)) },
      default: { description: "An error.", ...json({ $ref: "#/components/schemas/Error" }) },
    },
  };
}

export function openApiDocument(routes: Route[]): object {
  const paths: Record<string, object> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: describe(route) };
  return {
    openapi: "3.1.0",
    info: { title: "EarthCloud", version: GLYPHIR_VERSION },
    paths,
    security: [{ bearer: [] }],
    components: {
      securitySchemes: { bearer: { type: "http", scheme: "bearer" } },
      schemas: { Error: schemaOf(ErrorBody) },
    },
  };
}
