import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import type { Request, Response } from "express";
import { notFound } from "#server/platform/errors";
import { packagePath } from "#server/platform/package-root";
import { type DesignChoice, listDesigns } from "#server/wedding/cards/designs/find-design";
import { fillColours } from "#server/wedding/cards/designs/look";
import { CARD_FACES } from "#shared/wedding/card-layout";
import { stylesheetNamed } from "./colours.ts";

interface Asset {
  content: Buffer | string;
  gzipped?: Buffer;
}

interface Assets {
  /** One version for all the files, so one file can refer to another by a relative URL. */
  version: string;
  files: Map<string, Asset>;
}

/** Served as one file, `page.css`. */
const STYLES = ["faces.css", "base.css", "header.css", "panels.css"];

let loaded: Assets | undefined;

function load(): Assets {
  const read = (path: string): Buffer => readFileSync(packagePath("attached_assets", path));
  const text = (content: Buffer | string): Asset => ({
    content,
    gzipped: gzipSync(content, { level: 9 }),
  });
  const files: Assets["files"] = new Map([
    ["page.css", text(STYLES.map((name) => read(`invitation/${name}`)).join("\n"))],
    ["page.js", text(read("invitation/page.js"))],
    ["logo.svg", text(read("logo.svg"))],
  ]);
  for (const face of CARD_FACES) {
    files.set(`${face}.woff2`, { content: read(`fonts/${face}.woff2`) });
  }
  for (const design of listDesigns()) {
    for (const colourway of design.colourways) {
      const svg = fillColours(design.ornament, colourway.colours);
      files.set(ornamentName({ design, colourway }), text(svg));
    }
  }
  const hash = createHash("sha256");
  for (const { content } of files.values()) hash.update(content);
  return { version: hash.digest("hex").slice(0, 10), files };
}

function assets(): Assets {
  loaded ??= load();
  return loaded;
}

export function ornamentName({ design, colourway }: DesignChoice): string {
  return `${design.id}.${colourway.id}.svg`;
}

export function assetUrl(name: string): string {
  return `/i/assets/${assets().version}/${name}`;
}

function findAsset(name: string): Asset | undefined {
  const colours = stylesheetNamed(name);
  return colours ? { content: colours } : assets().files.get(name);
}

export function sendAsset(
  { request, response }: { request: Request; response: Response },
  { version, name }: { version: string; name: string },
): void {
  const file = findAsset(name);
  if (!file) throw notFound();
  // During an upgrade another process may have written the page.
  const current = version === assets().version;
  response.type(extname(name)).vary("Accept-Encoding");
  response.set("Cache-Control", current ? "public, max-age=31536000, immutable" : "no-store");
  const gzipped = request.acceptsEncodings("gzip") && file.gzipped;
  if (gzipped) response.set("Content-Encoding", "gzip");
  response.end(gzipped || file.content);
}
