import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import type { Request, Response } from "express";
import { notFound } from "#server/platform/errors";
import { packagePath } from "#server/platform/package-root";

interface Assets {
  /** One version for all the files, so one file can refer to another by a relative URL. */
  version: string;
  files: Map<string, { content: Buffer; gzipped?: Buffer }>;
}

const FONTS = { "aref-ruqaa": [700], amiri: [400], "ibm-plex-sans-arabic": [400, 600] };

let loaded: Assets | undefined;

function load(): Assets {
  const files: Assets["files"] = new Map();
  const own = (...parts: string[]): string => packagePath("attached_assets", ...parts);
  const texts = readdirSync(own("invitation")).map(
    (name) => [name, own("invitation", name)] as const,
  );
  for (const [name, path] of [...texts, ["logo.svg", own("logo.svg")] as const]) {
    const content = readFileSync(path);
    files.set(name, { content, gzipped: gzipSync(content, { level: 9 }) });
  }
  const { resolve } = createRequire(import.meta.url);
  for (const [family, weights] of Object.entries(FONTS)) {
    for (const face of weights.flatMap((weight) => [`arabic-${weight}`, `latin-${weight}`])) {
      const name = `${family}-${face}-normal.woff2`;
      files.set(name, { content: readFileSync(resolve(`@fontsource/${family}/files/${name}`)) });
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

export function assetUrl(name: string): string {
  return `/i/assets/${assets().version}/${name}`;
}

export function sendAsset(
  { request, response }: { request: Request; response: Response },
  { version, name }: { version: string; name: string },
): void {
  const file = assets().files.get(name);
  if (!file) throw notFound();
  // During an upgrade another process may have written the page.
  const current = version === assets().version;
  response.type(extname(name)).vary("Accept-Encoding");
  response.set("Cache-Control", current ? "public, max-age=31536000, immutable" : "no-store");
  const gzipped = request.acceptsEncodings("gzip") && file.gzipped;
  if (gzipped) response.set("Content-Encoding", "gzip");
  response.end(gzipped || file.content);
}
