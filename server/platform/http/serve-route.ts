import express, { type Request, type RequestHandler, type Response } from "express";
import { id } from "#shared/routes/fields";
import { isRaw, type Route, readsQuery } from "#shared/routes/route";
import type { Context } from "../context.ts";
import { AppError, notFound } from "../errors.ts";
import { accessError, refuseCrossSite } from "./access.ts";
import { addressOf } from "./address.ts";
import type { Actor, Authenticate, Binding } from "./binding.ts";
import { runOncePerKey } from "./idempotency.ts";
import { createLimiter, type Limiter } from "./rate-limit.ts";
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

/** Enforces a route's contract around its handler. No body is read before the caller is known. */
export function serveRoute(
  ctx: Context,
  auth: Authentication,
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
    const call = { ctx, actor, signedIn, params: request.params, input, bytes, request, response };
    const { output } = route;
    if (isRaw(output)) return void (await run(call));

    const answer = async (tx: Context): Promise<unknown> =>
      output.parse(await run({ ...call, ctx: tx }));
    const key = route.idempotent && request.get("idempotency-key");
    const body =
      key && actor
        ? await runOncePerKey(
            ctx,
            { accountId: actor.id, key, request: [request.path, input] },
            answer,
          )
        : await answer(ctx);
    response.setHeader("Content-Type", "application/json; charset=utf-8");
    response.setHeader("Cache-Control", "no-store");
    response.end(JSON.stringify(body));
  };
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
