import connectPgSimple from "connect-pg-simple";
import type { RequestHandler } from "express";
import session from "express-session";
import { DAY } from "../../../shared/dates.ts";
import type { Context } from "../context.ts";
import { readKey } from "../secrets.ts";

const PgStore = connectPgSimple(session);

export function sessionMiddleware({ config, pool }: Context): RequestHandler {
  const https = config.PUBLIC_URL.startsWith("https:");
  const middleware = session({
    name: config.demo ? "invatna_demo" : "invatna",
    secret: readKey(config, "SESSION_SECRET"),
    store: new PgStore({
      pool,
      tableName: "sign_ins",
      disableTouch: true,
      pruneSessionInterval: false,
    }),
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
