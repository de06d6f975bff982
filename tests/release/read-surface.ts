import { relative } from "node:path";
import { demoFeature } from "#server/demo/feature";
import { describeApi } from "#server/integrations/open-api";
import { readConfig } from "#server/platform/config";
import { WEBHOOK_TYPES } from "#shared/integrations/webhook-events";
import { exportGuests } from "#shared/routes/guests/guests";
import { createKey, mcp, openApi } from "#shared/routes/integrations";
import { invatna } from "../support/cli.ts";
import { planEvent, signUp } from "../support/people.ts";

/** What the running code offers. `settings` lists, for each setting, the texts to try on it. */
export async function readSurface(app, settings) {
  const host = await signUp(app);
  const routesOf = (features) => features.flatMap(({ routes = [] }) => routes.map((b) => b.route));
  return {
    openApi: await app.client().call(openApi),
    demoApi: JSON.parse(JSON.stringify(describeApi(routesOf([demoFeature]), app.ctx.config))),
    routeLimits: Object.fromEntries(routesOf(app.features).map(limitsOf)),
    mcpTools: {
      "host read": await toolsOf(app, host, "read"),
      "host write": await toolsOf(app, host, "write"),
      "hall read": await toolsOf(app, await signUp(app, { role: "hall" }), "read"),
    },
    webhookEvents: [...WEBHOOK_TYPES],
    exportColumns: await exportColumnsOf(app, host),
    commands: await readCommands(),
    settings: Object.fromEntries(
      Object.entries(settings).map(([name, texts]) => [name, trySetting(name, texts)]),
    ),
  };
}

function limitsOf({ method, path, bytes, maxJsonBytes, despite }) {
  return [`${method} ${path}`, { maxBytes: bytes?.max ?? maxJsonBytes, despite }];
}

async function toolsOf(app, owner, access) {
  const { key } = await owner.api.call(createKey, { name: "مساعد", access });
  const response = await app.client().fetch(mcp.path, {
    method: "POST",
    headers: {
      authorization: `Bearer ${key}`,
      accept: "application/json, text/event-stream",
      "content-type": "application/json",
    },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/list" }),
  });
  const { tools } = (await response.json()).result;
  return Object.fromEntries(tools.map(({ name, inputSchema }) => [name, inputSchema]));
}

async function exportColumnsOf(app, host) {
  const event = await planEvent(app, host);
  const csv = await host.api.call(exportGuests, { eventId: event.id, format: "csv" });
  return String(csv).trim().replaceAll('"', "").split(",");
}

/** Each command in the help text, with its flags. */
async function readCommands() {
  const { stdout } = await invatna(["help"]);
  return Object.fromEntries(
    stdout
      .matchAll(/^ {2}invatna((?: [a-z-]+)+)(.*)$/gm)
      .map(([, name, usage]) => [name.trim(), usage.match(/--[\w-]+/g) ?? []]),
  );
}

/** What each accepted text is read as. The empty text gives the default. */
function trySetting(name, texts) {
  const accepted = {};
  for (const text of texts) {
    try {
      const value = readConfig({ [name]: text })[name];
      accepted[text] = name === "DATA_DIR" ? relative(".", value) : (value ?? null);
    } catch {
      // A refused text is left out.
    }
  }
  return accepted;
}
