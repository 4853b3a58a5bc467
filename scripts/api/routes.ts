interface Schema {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
}

type Content = Record<string, { schema?: Schema }>;

interface Operation {
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
  security?: object[];
}

function typeOf(schema: Schema): string {
  const values = "const" in schema ? [schema.const] : schema.enum;
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  const members = schema.anyOf ?? schema.oneOf;
  if (members) return [...new Set(members.map(typeOf))].join(" | ");
  return schema.items ? `Array<${typeOf(schema.items)}>` : [schema.type ?? "unknown"].flat().join(" | ");
}

function fieldsOf(what: string, content: Content = {}): string[] {
  return Object.entries(content).flatMap(([media, { schema = {} }]) => {
    const fields = Object.entries(schema.properties ?? {}).map(
      ([name, field]) => `  ${name}${schema.required?.includes(name) ? "" : "?"}: ${typeOf(field)}`,
    );
    return [`${what} ${media}`, ...fields.sort()];
  });
}

/** Each route of an OpenAPI document, down to the outermost fields. What those hold is in the packages' reports. */
export function reportRoutes({ paths }: { paths: Record<string, Record<string, Operation>> }): string {
  const routes = Object.keys(paths)
    .sort()
    .flatMap((path) =>
      Object.entries(paths[path] ?? {})
        .map(([method, { parameters = [], requestBody, responses, security }]) =>
          [
            `${method.toUpperCase()} ${path}${security?.length === 0 ? " (public)" : ""}`,
            ...parameters.map((one) => `${one.in} ${one.name}${one.required ? "" : "?"}: ${typeOf(one.schema)}`).sort(),
            ...fieldsOf("takes", requestBody?.content),
            ...fieldsOf("gives", responses[200]?.content),
            `status ${Object.keys(responses).join(" ")}`,
          ].join("\n  "),
        )
        .sort(),
    );
  return `${routes.join("\n\n")}\n`;
}
