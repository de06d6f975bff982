import express, { type Express, type RequestHandler } from "express";
import helmet from "helmet";
import type { Config } from "../config.ts";
import type { Context } from "../context.ts";
import { messageOf, notFound, OperatorError } from "../errors.ts";
import type { Binding } from "./binding.ts";
import { clientFiles } from "./client-files.ts";
import { requestTimes } from "./request-times.ts";
import { routeBySection } from "./route-by-section.ts";
import { sendError } from "./send-error.ts";
import { type Authentication, accountQueues, serveRoute } from "./serve-route.ts";
import { sessionMiddleware } from "./session.ts";

export function createApp(
  ctx: Context,
  bindings: Binding[],
  authenticators: Omit<Authentication, "session">,
): Express {
  const app = express().disable("x-powered-by");
  try {
    app.set("trust proxy", ctx.config.TRUST_PROXY);
  } catch (error) {
    throw new OperatorError(
      `TRUST_PROXY must be a number of proxies or a list of their addresses: ${messageOf(error)}.`,
    );
  }
  app.use(requestTimes(ctx.metrics, ctx.log), securityHeaders(ctx.config));

  const auth = { ...authenticators, session: sessionMiddleware(ctx) };
  const queues = accountQueues(ctx);
  app.use(routeBySection(bindings, (binding) => serveRoute(ctx, auth, queues, binding)));
  if (ctx.config.ROLE !== "worker") app.use(clientFiles(ctx.config));
  app.use((_request, _response, next) => next(notFound("لا توجد صفحة أو خدمة على هذا العنوان.")));
  app.use(sendError(ctx.log));
  return app;
}

function securityHeaders(config: Config): RequestHandler {
  const self = "'self'";
  const https = config.PUBLIC_URL.startsWith("https:");
  return helmet({
    // Browsers honour these only over HTTPS, and complain of them otherwise.
    crossOriginOpenerPolicy: https,
    originAgentCluster: https,
    strictTransportSecurity: https && { includeSubDomains: false },
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: [self],
        // The scanner's QR decoder is WebAssembly.
        scriptSrc: [self, "'wasm-unsafe-eval'"],
        styleSrc: [self],
        imgSrc: [self, "data:", "blob:"],
        mediaSrc: [self, "blob:"],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: [self],
        frameAncestors: [self],
      },
    },
  });
}
