import connectPgSimple from "connect-pg-simple";
import type { RequestHandler } from "express";
import session, { type SessionData } from "express-session";
import { DAY } from "../../../shared/dates.ts";
import type { Context } from "../context.ts";
import { readKey } from "../secrets.ts";

const PgStore = connectPgSimple(session);

/** Every signed-in request reads its sign-in, and the library's own query is planned each time. */
class SignInStore extends PgStore {
  readonly #pool: Context["pool"];

  constructor(pool: Context["pool"]) {
    super({ pool, tableName: "sign_ins", disableTouch: true, pruneSessionInterval: false });
    this.#pool = pool;
  }

  override get(sid: string, done: (error: unknown, data?: SessionData) => void): void {
    this.#pool.query<{ sess: SessionData }>(
      {
        name: "sign_in_by_id",
        text: "select sess from sign_ins where sid = $1 and expire >= now()",
        values: [sid],
      },
      (error, result) => done(error, result?.rows[0]?.sess),
    );
  }
}

export function sessionMiddleware({ config, pool }: Context): RequestHandler {
  const https = config.PUBLIC_URL.startsWith("https:");
  const middleware = session({
    name: config.demo ? "invatna_demo" : "invatna",
    secret: readKey(config, "SESSION_SECRET"),
    store: new SignInStore(pool),
    resave: false,
    saveUninitialized: false,
    cookie: { httpOnly: true, sameSite: "lax", secure: https || "auto", maxAge: 30 * DAY },
  });
  return (request, response, next) => {
    // PUBLIC_URL vouches for HTTPS. Otherwise the cookie is withheld behind an untrusted proxy.
    if (https) Object.defineProperty(request, "secure", { value: true });
    middleware(request, response, next);
  };
}
