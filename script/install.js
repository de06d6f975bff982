// Installs the dependencies when any is missing or differs from the lock file. It runs before
// they exist, so it needs nothing but Node 20.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const stale = Object.entries(packagesIn("package-lock.json")).some(
  ([path, { version, optional }]) =>
    path !== "" && !optional && (installed[path]?.version !== version || !existsSync(path)),
);

if (stale || !existsSync("node_modules/node/bin")) {
  console.error("Installing dependencies.");
  // Output goes to standard error, because a command's JSON may follow on standard output.
  const { status } = spawnSync("npm ci --include=dev --loglevel=error", {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exitCode = status ?? 1;
}
