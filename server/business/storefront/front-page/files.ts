import { readFileSync } from "node:fs";
import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { packagePath } from "#server/platform/package-root";
import { versionOf } from "#server/wedding/cards/drawing/card-version";
import { mediaOf, type Versioned } from "#server/wedding/cards/files/send-media";
import { assetUrl } from "#server/wedding/invitation/page/assets";
import { previewPicture } from "./preview-picture.ts";

let textFiles: Map<string, Versioned> | undefined;

function readTextFiles(): Map<string, Versioned> {
  const read = (path: string): string => readFileSync(packagePath("attached_assets", path), "utf8");
  // The fonts are the invitation page's, so a visitor who opens the sample has them already.
  const styles = read("front-page/page.css")
    .replace(/\w+\.woff2/g, assetUrl)
    .replace("lattice.svg", `data:image/svg+xml,${encodeURIComponent(read("lattice.svg").trim())}`)
    .replace(/\/\*.*?\*\/|^\s+/gms, "");
  const fileOf = (mimeType: string, text: string): Versioned => ({
    version: versionOf(text),
    open: async () => mediaOf(`${mimeType}; charset=utf-8`, Buffer.from(text)),
  });
  return new Map([
    ["page.css", fileOf("text/css", styles)],
    ["page.js", fileOf("text/javascript", read("front-page/page.js"))],
  ]);
}

export function frontPageFile(ctx: Context, name: string): Versioned {
  if (name === "preview.jpg") return previewPicture(ctx);
  textFiles ??= readTextFiles();
  const file = textFiles.get(name);
  if (!file) throw notFound();
  return file;
}

export function frontPageFileUrl(ctx: Context, name: string): string {
  return `/front-page/${name}?v=${frontPageFile(ctx, name).version}`;
}
