import type { Request, Response } from "express";
import type { z } from "zod";
import type { Role } from "#shared/basics/domain";
import { DONE, type done } from "#shared/routes/fields";
import type { Hold, Params, Route } from "#shared/routes/route";
import type { Context } from "../context.ts";

/** Who is calling. */
export interface Actor {
  /** The account, which for a host or a hall is the tenant. */
  id: string;
  role: Role;
  /** The caller's network address, for the audit log. */
  address: string;
  hold?: Hold;
  /** Set when the call came with an API key instead of the cookie. */
  key?: { id: string; readOnly: boolean };
}

/** Gives null when the request does not carry its kind of credential. */
export type Authenticate = (
  ctx: Context,
  request: Request,
  response: Response,
) => Promise<Actor | null>;

/** Reads the sign-in cookie on demand, for a public route that seldom needs to know who is there. */
export type SignedIn = () => Promise<Actor | null>;

export interface Call<R extends Route> {
  ctx: Context;
  actor: R["roles"] extends "public" ? null : Actor;
  signedIn: SignedIn;
  params: Params<R>;
  input: R["input"] extends z.ZodType ? z.output<R["input"]> : undefined;
  bytes: R["bytes"] extends object ? Buffer : undefined;
  request: Request;
  response: Response;
}

/** What a handler returns. Fields that the contract does not name are dropped from the response. */
export type Reply<R extends Route> = R["output"] extends z.ZodType ? z.input<R["output"]> : unknown;

export interface Binding {
  route: Route;
  run(call: Record<keyof Call<Route>, unknown>): Promise<unknown>;
}

export function handle<R extends Route>(
  route: R,
  run: (call: Call<R>) => Promise<Reply<R>>,
): Binding {
  return { route, run: run as Binding["run"] };
}

/** For a route whose output is `done`: it answers `{ ok: true }` once `run` has finished. */
export function handleAction<R extends Route & { output: typeof done }>(
  route: R,
  run: (call: Call<R>) => Promise<unknown>,
): Binding {
  return { route, run: (call) => run(call as Call<R>).then(() => DONE) };
}
