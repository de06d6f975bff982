// The tests start the service dozens of times, and finding its modules is a third of each start.
// Node parses Drizzle's very long package.json again for every import that touches it, and looks
// for the same file again from every module that imports it.
import { registerHooks } from "node:module";

const found = new Map();

/** A relative path names one file, and any other name means the same throughout a package. */
function keyOf(specifier, parentURL) {
  if (specifier.startsWith(".")) return new URL(specifier, parentURL).href;
  const [inPackage = ""] = parentURL.match(/.*\/node_modules\/(@[^/]+\/)?[^/]+|.*\/dist\//) ?? [];
  return `${inPackage} ${specifier}`;
}

registerHooks({
  resolve(specifier, context, next) {
    const { parentURL = "", conditions } = context;
    if (!conditions.includes("import") || !parentURL.startsWith("file:")) {
      return next(specifier, context);
    }
    if (specifier.startsWith(".") && parentURL.includes("/node_modules/drizzle-orm/")) {
      return { url: new URL(specifier, parentURL).href, format: "module", shortCircuit: true };
    }
    const key = keyOf(specifier, parentURL);
    if (!found.has(key)) found.set(key, next(specifier, context));
    return { ...found.get(key), shortCircuit: true };
  },
});
