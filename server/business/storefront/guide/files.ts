import { readFileSync } from "node:fs";
import { notFound } from "#server/platform/errors";
import { packagePath } from "#server/platform/package-root";
import { versionOf } from "#server/wedding/cards/drawing/card-version";
import { mediaOf, type Versioned } from "#server/wedding/cards/files/send-media";
import { PICTURES } from "./pictures.ts";

let files: Map<string, Versioned> | undefined;

function read(name: string, mimeType: string): [string, Versioned] {
  const content = readFileSync(packagePath("attached_assets", "guide", name));
  const version = versionOf(content.toString("base64"));
  return [name, { version, open: async () => mediaOf(mimeType, content) }];
}

export function guideFile(name: string): Versioned {
  files ??= new Map([
    read("guide.css", "text/css; charset=utf-8"),
    ...Object.keys(PICTURES).map((picture) => read(`${picture}.webp`, "image/webp")),
  ]);
  const file = files.get(name);
  if (!file) throw notFound();
  return file;
}

export function guideFileUrl(name: string): string {
  return `/guide/${name}?v=${guideFile(name).version}`;
}
