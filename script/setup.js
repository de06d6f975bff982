// Installs and builds what is missing or stale.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

await import("./install.js");
if (!process.exitCode) {
  const node = join("node_modules", "node", "bin", "node");
  const { status } = spawnSync(node, ["script/build.js", "--if-stale"], { stdio: "inherit" });
  process.exitCode = status ?? 1;
}
