import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, extname, join } from "node:path";
import express, { Router } from "express";
import type { Config } from "../config.ts";
import { escapeMarkup } from "../html.ts";
import { packagePath } from "../package-root.ts";
import { areLinksUnreachable } from "../public-address.ts";

const FOREVER = "public, max-age=31536000, immutable";

/** Serves the built client: its files, and its page for every address that is not the API's. */
export function clientFiles(config: Config): Router {
  const root = packagePath("dist", "client");
  const router = Router();

  // The build leaves a gzipped copy beside each script and style sheet.
  router.get("/assets/:name", (request, response, next) => {
    const name = basename(request.params.name);
    response.vary("Accept-Encoding");
    if (request.acceptsEncodings("gzip") && existsSync(join(root, "assets", `${name}.gz`))) {
      request.url = `/assets/${name}.gz`;
      response.type(extname(name)).set("Content-Encoding", "gzip");
    }
    next();
  });
  router.use(
    "/assets",
    express.static(join(root, "assets"), {
      setHeaders: (response) => response.setHeader("Cache-Control", FOREVER),
    }),
  );
  router.use(express.static(root, { index: false, redirect: false }));

  router.get(/^\/(?!api\/|assets\/|mcp$|metrics$)[^.]*$/, async (request, response) => {
    // The scanner is a page of its own, so that a phone can cache all of it for use offline.
    const name = /^\/scanner(\/|$)/i.test(request.path) ? "scanner.html" : "index.html";
    const page = (await readFile(join(root, name), "utf8"))
      .replaceAll("{{brand}}", () => escapeMarkup(config.BRAND_NAME))
      .replace("{{demo}}", String(config.demo))
      .replace("{{linksUnreachable}}", String(areLinksUnreachable(config)));
    response.set("Cache-Control", "no-cache").type("html").send(page);
  });
  return router;
}
