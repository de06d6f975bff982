// Builds the server and the client into dist/. Usage: build.js [--if-stale] [server] [client]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";

const TARGETS = {
  server: {
    sources: ["server/**", "shared/**", "tsconfig*.json"],
    build() {
      for (const folder of ["dist/server", "dist/shared"])
        rmSync(folder, { recursive: true, force: true });
      run("node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json");
      // Under dist, `#server/` and `#shared/` must name the built files.
      const imports = { "#server/*": "./server/*.js", "#shared/*": "./shared/*.js" };
      writeFileSync("dist/package.json", JSON.stringify({ type: "module", imports }));
    },
  },
  client: {
    sources: [
      "client/**",
      "shared/**",
      "attached_assets/**",
      "vite.config.ts",
      "script/scanner-worker.ts",
    ],
    build() {
      run("node_modules/vite/bin/vite.js", "build", "--logLevel", "warn");
      for (const file of globSync("dist/client/assets/*.{js,css,svg,wasm}")) {
        writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
      }
    },
  },
};

/** Output goes to standard error, because a command's JSON may follow on standard output. */
function run(...args) {
  execFileSync(process.execPath, args, {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, NODE_ENV: "production" },
  });
}

function fingerprint(patterns) {
  const hash = createHash("sha256");
  for (const file of globSync([...patterns, "package-lock.json"]).sort()) {
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

const { values, positionals } = parseArgs({
  options: { "if-stale": { type: "boolean" } },
  allowPositionals: true,
});

for (const name of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  const stamp = `dist/${name}/.built-from`;
  const current = fingerprint(TARGETS[name].sources);
  if (values["if-stale"] && existsSync(stamp) && readFileSync(stamp, "utf8") === current) continue;
  console.error(`Building the ${name}.`);
  TARGETS[name].build();
  writeFileSync(stamp, current);
}
