import { execFileSync } from "node:child_process";
import { ensureChromium } from "../../script/chromium.js";

export default function setup() {
  ensureChromium();
  execFileSync(process.execPath, ["script/build.js", "--if-stale", "client"], { stdio: "inherit" });
}
