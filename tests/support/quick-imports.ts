// Node parses Drizzle's very long package.json again for every import that touches it, which is
// half of the time that the service takes to load. The tests start it dozens of times.
import { registerHooks } from "node:module";

const entries = new Map();

registerHooks({
  resolve(specifier, context, next) {
    const { parentURL = "", conditions } = context;
    if (!conditions.includes("import")) return next(specifier, context);
    if (specifier.startsWith(".") && parentURL.includes("/node_modules/drizzle-orm/")) {
      return { url: new URL(specifier, parentURL).href, format: "module", shortCircuit: true };
    }
    if (!specifier.startsWith("drizzle-orm")) return next(specifier, context);
    if (!entries.has(specifier)) entries.set(specifier, next(specifier, context));
    return { ...entries.get(specifier), shortCircuit: true };
  },
});
