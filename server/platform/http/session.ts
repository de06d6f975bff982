import connectPgSimple from "connect-pg-simple";
import { sql } from "drizzle-orm";
import type { RequestHandler } from "express";
import session, { type SessionData } from "express-session";
import { DAY } from "#shared/basics/dates";
import { signIns } from "#shared/schema/platform";
import { batchedSelect } from "../batched/batched.ts";
import type { Context } from "../context.ts";
import { readKey } from "../secrets.ts";
import { sharedRead } from "../shared-read.ts";

const PgStore = connectPgSimple(session);

const signInById = batchedSelect("sign_in_by_id", { sid: signIns.sid }, (db, { sid }) =>
  db
    .select({ sess: signIns.sess })
    .from(signIns)
    .where(sql`${signIns.sid} = ${sid} and ${signIns.expire} >= now()`),
);

/** Every signed-in request reads its sign-in, and the library's own query is planned each time. */
class SignInStore extends PgStore {
  readonly #ctx: Context;

  constructor(ctx: Context) {
    const { pool } = ctx;
    super({ pool, tableName: "sign_ins", disableTouch: true, pruneSessionInterval: false });
    this.#ctx = ctx;
  }

  override get(sid: string, done: (error: unknown, data?: SessionData) => void): void {
    sharedRead(this.#ctx, (db) => signInById(db, { sid })).then(
      ([row]) => done(null, row?.sess as SessionData | undefined),
      done,
    );
  }
}

export function sessionMiddleware(ctx: Context): RequestHandler {
  const { config } = ctx;
  const https = config.PUBLIC_URL.startsWith("https:");
  const middleware = session({
    name: config.demo ? "invatna_demo" : "invatna",
    secret: readKey(config, "SESSION_SECRET"),
    store: new SignInStore(ctx),
    resave: false,
    saveUninitialized: false,
    cookie: { httpOnly: true, sameSite: "lax", secure: https || "auto", maxAge: 30 * DAY },
  });
  return (request, response, next) => {
    // Behind an untrusted proxy the request looks like HTTP, and no secure cookie would be set.
    if (https) Object.defineProperty(request, "secure", { value: true });
    middleware(request, response, next);
  };
}
