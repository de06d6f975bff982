import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import { AppError } from "#server/platform/errors";
import { accessError } from "#server/platform/http/access";
import type { Binding, Call } from "#server/platform/http/binding";
import { packageVersion } from "#server/platform/package-root";
import { id } from "#shared/routes/fields";
import type { mcp } from "#shared/routes/integrations";
import { paramNames } from "#shared/routes/route";
import { auditWrite } from "../authenticate-by-key.ts";
import { INSTRUCTIONS, TOOLS } from "./tools.ts";

/** Each request gets a server of its own, with the tools that its key may use, so any process can answer. */
export async function serveMcp(call: Call<typeof mcp>, bindings: Binding[]): Promise<void> {
  const { actor, request, response } = call;
  const server = new McpServer(
    { name: "invatna", version: packageVersion() },
    { instructions: INSTRUCTIONS },
  );

  for (const [name, { route, description }] of Object.entries(TOOLS)) {
    const binding = bindings.find((bound) => bound.route === route);
    if (!binding || accessError(route, actor)) continue;
    const params = Object.fromEntries(paramNames(route).map((param) => [param, id]));
    const inputSchema = z.object({
      ...params,
      ...(route.input instanceof z.ZodObject && route.input.shape),
    });
    const annotations = {
      readOnlyHint: route.method === "GET",
      destructiveHint: route.method === "PATCH",
      openWorldHint: false,
    };
    server.registerTool(name, { description, inputSchema, annotations }, (args) =>
      runTool(call, binding, args),
    );
  }

  const transport = new StreamableHTTPServerTransport({
    sessionIdGenerator: undefined,
    enableJsonResponse: true,
  });
  response.on("close", () => server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, request.body);
}

async function runTool(
  call: Call<typeof mcp>,
  { route, run }: Binding,
  args: Record<string, unknown>,
): Promise<CallToolResult> {
  const names = paramNames(route);
  const pick = (isParam: boolean): object =>
    Object.fromEntries(Object.entries(args).filter(([name]) => names.includes(name) === isParam));
  try {
    await auditWrite(call.ctx, call.actor, route);
    const reply = await run({ ...call, params: pick(true), input: pick(false) });
    const answer = (route.output as z.ZodType<Record<string, unknown>>).parse(reply);
    return { content: [{ type: "text", text: JSON.stringify(answer) }], structuredContent: answer };
  } catch (err) {
    // The SDK would hand the assistant any error's message, a failed query's text included.
    if (!(err instanceof AppError)) call.ctx.log.error({ err, route: route.path }, "a tool failed");
    const text =
      err instanceof AppError ? `${err.code}: ${err.message}` : "internal: try again later";
    return { isError: true, content: [{ type: "text", text }] };
  }
}
