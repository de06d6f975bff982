import { execFileSync } from "node:child_process";

export default function setup() {
  execFileSync(process.execPath, ["script/build.js", "--if-stale", "client"], { stdio: "inherit" });
}
