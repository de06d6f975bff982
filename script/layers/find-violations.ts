import { FORBIDDEN, SERVER_LAYERS } from "./layers.ts";
import { type Import, readImports } from "./read-imports.ts";

/** Takes each file's code by its path, and returns a message for each rule that is broken. */
export function findViolations(sources: Record<string, string>): string[] {
  const files = Object.keys(sources).filter((file) => !/\.test\.tsx?$/.test(file));
  const imports = files.flatMap((file) => readImports(file, sources[file]));
  const unplaced = files.filter((file) => file.startsWith("server/") && layerOf(file) < 0);
  return [
    ...new Set(unplaced.map((file) => `server/${file.split("/")[1]} is in no layer`)),
    ...imports.flatMap((one) => brokenRules(one).map((why) => `${describe(one)}: ${why}`)),
    ...findCircles(imports),
  ];
}

const describe = ({ from, to }: Import): string => `${from} imports ${to}`;

/** 0 is the top layer, and -1 is none. */
function layerOf(path: string): number {
  const [root, name] = path.split("/");
  return root === "server" ? SERVER_LAYERS.findIndex((layer) => layer.includes(name)) : -1;
}

function brokenRules({ from, to }: Import): string[] {
  const broken = FORBIDDEN.filter(
    (rule) =>
      rule.from.some((start) => from.startsWith(start)) &&
      rule.to.some((start) => to.startsWith(start)),
  ).map(({ why }) => why);
  if (layerOf(to) >= 0 && layerOf(to) < layerOf(from)) broken.push("that is a higher layer");
  return broken;
}

/** The two sibling folders that an import crosses between, if it does. */
function foldersCrossed({ from, to }: Import): Import | undefined {
  const [source, target] = [from, to].map((path) => path.split("/").slice(0, -1));
  const depth = source.findIndex((name, index) => name !== target[index]);
  if (depth < 0 || depth >= target.length) return undefined;
  return { from: source.slice(0, depth + 1).join("/"), to: target.slice(0, depth + 1).join("/") };
}

/** Each circle is reported with one import for each of its steps. */
function findCircles(imports: Import[]): string[] {
  const edges = new Map<string, Map<string, Import>>();
  for (const one of imports) {
    const folders = foldersCrossed(one);
    if (!folders) continue;
    edges.set(folders.from, (edges.get(folders.from) ?? new Map()).set(folders.to, one));
  }
  const circles: string[] = [];
  const visited = new Set<string>();
  function visit(folder: string, path: string[], steps: Import[]): void {
    const start = path.indexOf(folder);
    if (start >= 0) {
      const heading = `circle: ${[...path.slice(start), folder].join(" → ")}`;
      circles.push([heading, ...steps.slice(start).map(describe)].join("\n  "));
    }
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const [next, step] of edges.get(folder) ?? []) {
      visit(next, [...path, folder], [...steps, step]);
    }
  }
  for (const folder of edges.keys()) visit(folder, [], []);
  return circles;
}
