import express, { type Request, type RequestHandler, type Response } from "express";
import { z } from "zod";
import { id } from "#shared/routes/fields";
import { isRaw, type Route, readsQuery } from "#shared/routes/route";
import type { Context } from "../context.ts";
import { AppError, notFound } from "../errors.ts";
import { progressReporter } from "../live.ts";
import { TenantQueues } from "../tenant-queues.ts";
import { accessError, refuseCrossSite } from "./access.ts";
import { addressOf } from "./address.ts";
import type { Actor, Authenticate, Binding } from "./binding.ts";
import { runOncePerKey } from "./idempotency.ts";
import { createLimiter, type Limiter } from "./rate-limit.ts";
import { jsonInPieces, sendPieces } from "./send-pieces.ts";
import { tooLarge } from "./too-large.ts";
import { validate } from "./validate.ts";

export interface Authentication {
  /** Loads the cookie's sign-in into `request.session`. */
  session: RequestHandler;
  byCookie: Authenticate;
  byKey: Authenticate;
}

const JSON_BYTES = 64 * 1024;
const publicLimiter = createLimiter("public", (ctx) => ctx.config.RATE_LIMIT_PUBLIC);

/** Each account's requests may hold a third of the connections. Its others wait for their turn. */
export function accountQueues({ config }: Context): TenantQueues {
  return new TenantQueues(Math.max(2, Math.floor(config.DATABASE_POOL_SIZE / 3)));
}

/** Enforces a route's contract around its handler. No body is read before the caller is known. */
export function serveRoute(
  ctx: Context,
  auth: Authentication,
  queues: TenantQueues,
  { route, run }: Binding,
): RequestHandler {
  const limit = limiterFor(route);
  const readBody = bodyReaderFor(route);

  return async (request, response) => {
    if (route.method !== "GET") refuseCrossSite(route, request, ctx.config.PUBLIC_URL);
    if (limit) await limit(ctx, addressOf(request));
    const actor = await identify(ctx, auth, route, request, response);
    const refusal = accessError(route, actor);
    if (refusal) throw refusal;
    checkParams(request.params);
    if (readBody) await readBody(request, response);

    const given = readsQuery(route) ? request.query : (request.body ?? {});
    const input = route.input && validate(route.input, given);
    const bytes = route.bytes && (request.body ?? Buffer.alloc(0));
    const signedIn = (): Promise<Actor | null> => identifyByCookie(ctx, auth, request, response);
    const reportProgress = actor ? progressReporter(ctx, actor.id, request.path) : undefined;
    const own = reportProgress ? { ...ctx, reportProgress } : ctx;
    const call = {
      ctx: own,
      actor,
      signedIn,
      params: request.params,
      input,
      bytes,
      request,
      response,
    };
    const { output } = route;
    if (isRaw(output)) return void (await run(call));

    const answer = async (tx: Context): Promise<unknown> => {
      const reply = await run({ ...call, ctx: tx });
      return route.longOutput ? parseLazily(output as z.ZodObject, reply) : output.parse(reply);
    };
    const key = route.idempotent && request.get("idempotency-key");
    const answerOnce = (): Promise<unknown> =>
      key && actor
        ? runOncePerKey(own, { accountId: actor.id, key, request: [request.path, input] }, answer)
        : answer(own);
    // Uploads have queues of their own, and a door's scans share their connections.
    const takesTurns = actor && actor.role !== "scanner" && !route.bytes;
    const body = await (takesTurns ? queues.run(actor.id, answerOnce) : answerOnce());

    response.setHeader("Content-Type", "application/json; charset=utf-8");
    response.setHeader("Cache-Control", "no-store");
    if (route.longOutput) await sendPieces(response, jsonInPieces(body as object));
    else response.end(JSON.stringify(body));
  };
}

/** Like `output.parse`, but the items of each array are parsed one by one, as they are written. */
function parseLazily(output: z.ZodObject, reply: unknown): object {
  const fields = Object.entries<z.ZodType>(output.shape).map(([name, field]) => {
    const value = (reply as Record<string, unknown>)[name];
    if (!(field instanceof z.ZodArray)) return [name, field.parse(value)];
    return [name, (value as unknown[]).values().map((item) => z.parse(field.element, item))];
  });
  return Object.fromEntries(fields);
}

async function identify(
  ctx: Context,
  auth: Authentication,
  route: Route,
  request: Request,
  response: Response,
): Promise<Actor | null> {
  if (route.roles === "public") {
    if (route.session) await runMiddleware(auth.session, request, response);
    return null;
  }
  if (/^bearer /i.test(request.get("authorization") ?? ""))
    return auth.byKey(ctx, request, response);
  return identifyByCookie(ctx, auth, request, response);
}

async function identifyByCookie(
  ctx: Context,
  auth: Authentication,
  request: Request,
  response: Response,
): Promise<Actor | null> {
  await runMiddleware(auth.session, request, response);
  return auth.byCookie(ctx, request, response);
}

function limiterFor({ roles, rateLimit, method, path }: Route): Limiter | undefined {
  if (roles !== "public" || rateLimit === "none") return undefined;
  return rateLimit ? createLimiter(`${method} ${path}`, () => rateLimit) : publicLimiter;
}

function checkParams(params: Request["params"]): void {
  for (const [name, value] of Object.entries(params)) {
    const wellFormed = name.endsWith("Id") ? id.safeParse(value).success : !value.includes("\0");
    if (!wellFormed) throw notFound();
  }
}

function bodyReaderFor(
  route: Route,
): ((request: Request, response: Response) => Promise<void>) | undefined {
  if (route.method === "GET" || route.method === "DELETE") return undefined;
  const limit = route.bytes?.max ?? route.maxJsonBytes ?? JSON_BYTES;
  // A route that answers with a page is posted to by an HTML form.
  const isForm = isRaw(route.output) && route.output.contentType === "text/html";
  const options = { limit, type: () => true };
  const parser = route.bytes ? express.raw : isForm ? express.urlencoded : express.json;
  const parse = parser(options);
  return async (request, response) => {
    // The parser would take in the whole of an oversized body before refusing it.
    if (Number(request.get("content-length")) > limit) throw tooLarge(limit);
    if (route.bytes?.streamed) return;
    await runMiddleware(parse, request, response).catch((error: { status?: number }) => {
      if (error.status === 413) throw tooLarge(limit);
      throw new AppError(
        400,
        "unreadable_body",
        "تعذّرت قراءة محتوى الطلب. تأكد أنه JSON سليم بترميز UTF-8.",
      );
    });
  };
}

function runMiddleware(
  middleware: RequestHandler,
  request: Request,
  response: Response,
): Promise<void> {
  return new Promise((resolve, reject) => {
    middleware(request, response, (error?: unknown) => (error ? reject(error) : resolve()));
  });
}
