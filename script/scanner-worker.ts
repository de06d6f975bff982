import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin, Rolldown } from "vite";

/** Fonts for other alphabets, and for browsers too old to run the scanner. */
const NEVER_ASKED_FOR = /\.woff$|-(cyrillic|latin-ext)/;

/**
 * Emits the scanner's service worker with the files that the scanner's page imports, and no others:
 * a door's phone never downloads another role's screens.
 */
export function scannerWorker(source: string): Plugin {
  return {
    name: "scanner-worker",
    enforce: "post",
    generateBundle(_options, bundle) {
      const files = new Set<string>();
      const add = (file: Rolldown.OutputChunk | Rolldown.OutputAsset | undefined): void => {
        if (file?.type !== "chunk" || files.has(file.fileName)) return;
        const { importedCss = [], importedAssets = [] } = file.viteMetadata ?? {};
        for (const name of [file.fileName, ...importedCss, ...importedAssets]) files.add(name);
        for (const name of file.imports) add(bundle[name]);
      };
      add(
        Object.values(bundle).find(
          (file) => "isEntry" in file && file.isEntry && file.name === "scanner",
        ),
      );

      const paths = [...files].filter((name) => !NEVER_ASKED_FOR.test(name));
      const list = JSON.stringify(paths.map((name) => `/${name}`));
      const constants = `const FILES = ${list};\nconst VERSION = "${hash("sha256", list).slice(0, 12)}";`;
      this.emitFile({
        type: "asset",
        fileName: "scanner-worker.js",
        source: `${constants}\n${readFileSync(source, "utf8")}`,
      });
    },
  };
}
