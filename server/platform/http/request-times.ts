import type { RequestHandler } from "express";
import { Histogram, type Registry } from "prom-client";
import type { Logger } from "../log.ts";

const SLOW_SECONDS = 2;

/** Times each request under its route's pattern. A URL is never kept: it can hold a token. */
export function requestTimes(registry: Registry, log: Logger): RequestHandler {
  const times = new Histogram({
    name: "invatna_http_request_seconds",
    help: "Time taken to answer a request",
    labelNames: ["method", "route", "status"],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10],
    registers: [registry],
  });
  return (request, response, next) => {
    const started = performance.now();
    response.on("finish", () => {
      const seconds = (performance.now() - started) / 1000;
      const path: unknown = request.route?.path;
      const labels = {
        method: request.method,
        route: typeof path === "string" ? path : "other",
        status: response.statusCode,
      };
      times.observe(labels, seconds);
      log[seconds > SLOW_SECONDS ? "info" : "debug"]({ ...labels, seconds }, "answered a request");
    });
    next();
  };
}
