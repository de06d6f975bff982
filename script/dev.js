// Runs the demo from source. The server restarts and the client rebuilds whenever a file changes.
import { spawn } from "node:child_process";

const children = [
  ["node_modules/vite/bin/vite.js", "build", "--watch", "--logLevel", "warn"],
  ["--watch", "--watch-preserve-output", "server/cli.ts", "demo"],
].map((args) => spawn(process.execPath, args, { stdio: "inherit" }));

function stop() {
  for (const child of children) child.kill();
}

for (const child of children) child.on("exit", stop);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, stop);
