import { readdirSync } from "node:fs";
import { extname } from "node:path";
import type { Command } from "./cli/command.ts";
import { messageOf, OperatorError } from "./platform/errors.ts";
import { moduleUrl, packageVersion } from "./platform/package-root.ts";

const names = readdirSync(new URL("cli/commands", import.meta.url))
  .filter((file) => extname(file) === extname(import.meta.url))
  .map((file) => file.slice(0, -extname(file).length).split("-"));

// Commands load on demand, so that reading one reply does not load the whole server.
async function load(words: string[]): Promise<Command> {
  return (await import(moduleUrl(`./cli/commands/${words.join("-")}`, import.meta.url).href))
    .command;
}

async function describe(words: string[]): Promise<string> {
  const { usage, summary } = await load(words);
  return `  ${["invatna", ...words, usage].join(" ").trim()}\n      ${summary}`;
}

async function run(args: string[]): Promise<number> {
  const [first = "help"] = args;
  if (["help", "--help", "-h"].includes(first)) {
    console.log(["Usage:", ...(await Promise.all(names.map(describe)))].join("\n"));
    return 0;
  }
  if (first === "--version") {
    console.log(packageVersion());
    return 0;
  }
  const words = names.find((name) => name.every((word, index) => args[index] === word));
  if (!words) throw new OperatorError(`Unknown command "${args.join(" ")}". Try: invatna help`);
  if (args.includes("--help")) {
    console.log(await describe(words));
    return 0;
  }
  return (await load(words)).run(args.slice(words.length), process.env);
}

/** Mistakes in the arguments or the file system, which need no stack to be understood. */
function isOperators(error: unknown): boolean {
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  return error instanceof OperatorError || String(code).startsWith("ERR_PARSE_ARGS") || !!syscall;
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  console.error(isOperators(error) ? `invatna: ${messageOf(error)}` : error);
  process.exitCode = 1;
}
