export interface Schema {
  type?: string | string[];
  format?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}

/** A JSON Schema written as a TypeScript type, which is far quicker to read. */
export function schemaText(schema: Schema, indent = ""): string {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.map((choice) => schemaText(choice, indent)).join(" | ");
  if (schema.enum || "const" in schema)
    return (schema.enum ?? [schema.const]).map((value) => JSON.stringify(value)).join(" | ");
  if (schema.items) return `Array<${schemaText(schema.items, indent)}>`;
  if (!schema.properties) return schema.format ?? [schema.type ?? "any"].flat().join(" | ");

  const inner = `${indent}  `;
  const fields = Object.entries(schema.properties).map(([name, field]) => {
    const mark = schema.required?.includes(name) ? "" : "?";
    return `${inner}${name}${mark}: ${schemaText(field, inner)}${field.description ? `  // ${field.description}` : ""}\n`;
  });
  return `{\n${fields.join("")}${indent}}`;
}
