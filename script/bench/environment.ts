import type { Context } from "#server/platform/context";
import { login } from "#shared/routes/accounts/auth";
import { ApiClient } from "../../tests/support/api-client.ts";
import { launch, type Program } from "./launch.ts";

/** The seeded database. `ctx` is for set-up and checks: only the built product is timed. */
export interface Environment {
  ctx: Context;
  /** What every process starts with. Each outside address in it is on loopback. */
  settings: Record<string, string>;
}

export function startProduct({ settings }: Environment, more = {}): Promise<Program> {
  return launch("../../dist/server/cli.js", ["start"], { ...settings, ...more });
}

export function startBaseline(
  { settings }: Environment,
  name: string,
  more = {},
): Promise<Program> {
  return launch(`./baselines/${name}.ts`, [], { ...settings, ...more });
}

export async function signIn({ url }: Program, code: string): Promise<ApiClient> {
  const api = new ApiClient(url);
  await api.call(login, { code });
  return api;
}

export async function select<Row>({ ctx }: Environment, text: string, values = []): Promise<Row[]> {
  return (await ctx.pool.query(text, values)).rows;
}

/** `rows` is a table and its condition. */
export async function countOf(env: Environment, rows: string, values = []): Promise<number> {
  const text = `select count(*)::int from ${rows}`;
  return (await select<{ count: number }>(env, text, values))[0].count;
}
