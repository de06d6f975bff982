import { z } from "zod";
import type { Config } from "#server/platform/config";
import { packageVersion } from "#server/platform/package-root";
import { isRaw, paramNames, type Route, readsQuery } from "#shared/routes/route";

type Schema = z.core.JSONSchema.BaseSchema;

const refusal = z.object({ error: z.looseObject({ code: z.string(), message: z.string() }) });

function schemaOf(type: z.ZodType, io: "input" | "output"): Schema {
  const { $schema: _dialect, ...schema } = z.toJSONSchema(type, {
    io,
    unrepresentable: "any",
    // A later release may add fields to any answer.
    override: ({ jsonSchema }) => {
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  return schema;
}

export function describeApi(routes: Route[], config: Config): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: describeRoute(route) };
  }
  const content = { "application/json": { schema: schemaOf(refusal, "output") } };
  return {
    openapi: "3.1.0",
    info: { title: `${config.BRAND_NAME} API`, version: packageVersion() },
    servers: [{ url: config.PUBLIC_URL }],
    paths,
    components: {
      responses: { Refusal: { description: "A stable `code` and an Arabic `message`", content } },
      securitySchemes: {
        key: { type: "http", scheme: "bearer" },
        cookie: { type: "apiKey", in: "cookie", name: "invatna" },
      },
    },
  };
}

function describeRoute(route: Route): object {
  const { method, path, summary, roles, output } = route;
  const input = route.input && schemaOf(route.input, "input");
  const content = isRaw(output)
    ? { [output.contentType]: {} }
    : { "application/json": { schema: schemaOf(output, "output") } };
  const body = route.bytes
    ? { "application/octet-stream": {} }
    : input &&
      !readsQuery(route) && { "application/json": { schema: input, example: route.example } };
  return {
    operationId: `${method.toLowerCase()}${path}`.replace(/\W+(\w)/g, (_gap, letter: string) =>
      letter.toUpperCase(),
    ),
    summary,
    "x-roles": roles === "public" ? [] : roles,
    security: securityOf(route),
    parameters: parametersOf(route, input),
    ...(body && { requestBody: { content: body } }),
    responses: {
      200: { description: "Done", content },
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

function securityOf({ roles, cookieOnly, keyOnly }: Route): object[] {
  if (roles === "public") return [];
  const takesKey = !cookieOnly && (roles.includes("user") || roles.includes("hall"));
  return [...(takesKey ? [{ key: [] }] : []), ...(keyOnly ? [] : [{ cookie: [] }])];
}

function parametersOf(route: Route, input?: Schema): object[] {
  const query = Object.entries((readsQuery(route) && input?.properties) || {});
  return [
    ...paramNames(route).map((name) => ({
      name,
      in: "path",
      required: true,
      schema: { type: "string", ...(name.endsWith("Id") && { format: "uuid" }) },
    })),
    ...query.map(([name, schema]) => ({
      name,
      in: "query",
      required: input?.required?.includes(name) ?? false,
      schema,
    })),
    ...(route.idempotent
      ? [{ name: "Idempotency-Key", in: "header", schema: { type: "string", maxLength: 255 } }]
      : []),
  ];
}
