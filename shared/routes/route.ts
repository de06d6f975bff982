import type { z } from "zod";
import type { LiveTopic, Role } from "../basics/domain.ts";

/** A step that a signed-in account must complete before it may do anything else. */
export type Hold = "policy" | "unpaid";

/** Marks a route whose handler writes the response itself: a page, a file or a stream. */
export interface RawOutput {
  contentType: string;
}

interface RouteBase {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** A parameter whose name ends in `Id` is a UUID; anything else there answers 404. */
  path: string;
  summary: string;
  roles: "public" | readonly [Role, ...Role[]];
  output: z.ZodType | RawOutput;
  /**
   * The body reaches the handler as bytes, and `input` is read from the query. A `streamed` body is
   * left in the request, for `readPieces`.
   */
  bytes?: { max: number; streamed?: boolean };
  /** Raises the limit on a JSON body. */
  maxJsonBytes?: number;
  /** API keys are refused: the route manages keys or sign-in, or needs a person's consent. */
  cookieOnly?: boolean;
  /** Only API keys are taken, and read keys too: the handler decides what each may do. */
  keyOnly?: boolean;
  /** A public route that reads or sets the sign-in cookie. */
  session?: boolean;
  /** Holds that do not bar this route. */
  despite?: readonly Hold[];
  /**
   * Requests a minute from one address to a public route, in place of the default limit. `none` is
   * for probes, and for webhooks, which limit only what is not validly signed.
   */
  rateLimit?: number | "none";
  /** Repeating an `Idempotency-Key` repeats the first answer. */
  idempotent?: boolean;
  /** Its output is an object with a whole guest list in one of its arrays, so it is sent in pieces. */
  longOutput?: boolean;
  /** Open screens fetch this route again when one of these changes. */
  live?: readonly LiveTopic[];
}

/** Input is the query of a GET or DELETE and the body otherwise. Its example must be valid. */
type RouteInput<Input extends z.ZodType> =
  { input: Input; example: NoInfer<z.input<Input>> } | { input?: undefined; example?: undefined };

export type Route = RouteBase & { input?: z.ZodType; example?: unknown };

/** Declares a route once, for the server, the client, OpenAPI and the access tests. */
export function defineRoute<const R extends RouteBase, Input extends z.ZodType = z.ZodType>(
  route: R & RouteInput<Input>,
): R {
  return route;
}

/** Spread into a route that only an admin who is signed in may call, never an API key. */
export const adminOnly = { roles: ["admin"], cookieOnly: true } as const;

export function raw(contentType: string): RawOutput {
  return { contentType };
}

export function isRaw(output: Route["output"]): output is RawOutput {
  return "contentType" in output;
}

export function readsQuery(route: Route): boolean {
  return route.method === "GET" || route.method === "DELETE" || route.bytes !== undefined;
}

export function paramNames(route: Route): string[] {
  return route.path.match(/(?<=:)\w+/g) ?? [];
}

type ParamNames<Path extends string> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamNames<Tail>
    : Rest
  : never;

export type Params<R extends Route> = Record<ParamNames<R["path"]>, string>;

/** What a caller passes: the path's parameters and the input's fields, in one object. */
export type Args<R extends Route> = Params<R> &
  (R["input"] extends z.ZodType ? z.input<R["input"]> : unknown);

/** What a caller gets back. */
export type Output<R extends Route> = R["output"] extends z.ZodType
  ? z.output<R["output"]>
  : unknown;

/** Splits a caller's arguments into the URL and the JSON body. */
export function requestFor(route: Route, args: object = {}): { url: string; json?: object } {
  const rest = new Map<string, unknown>(Object.entries(args));
  const path = route.path.replace(/:(\w+)/g, (_match, name: string) => {
    const value = encodeURIComponent(String(rest.get(name)));
    rest.delete(name);
    return value;
  });
  if (!readsQuery(route)) return { url: path, json: Object.fromEntries(rest) };

  const query = new URLSearchParams();
  for (const [name, value] of rest) {
    if (value !== undefined && value !== null) query.set(name, String(value));
  }
  return { url: String(query) ? `${path}?${query}` : path };
}
