import { posix } from "node:path";
import { parseSync, Visitor } from "vite";

/** Paths are from the project's root. A package keeps its own name. */
export interface Import {
  from: string;
  to: string;
}

/** Every import and re-export of a file, type-only and dynamic ones included. */
export function readImports(file: string, code: string): Import[] {
  const { program, errors } = parseSync(file, code);
  if (errors.length > 0) throw new Error(`${file} cannot be parsed: ${errors[0].message}`);
  const imports: Import[] = [];
  const add = ({ source }: { source: object | null }): void => {
    if (source && "value" in source) imports.push({ from: file, to: resolve(file, source.value) });
  };
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
    TSImportType: add,
  }).visit(program);
  return imports;
}

function resolve(file: string, specifier: string): string {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(file), specifier);
  if (specifier.startsWith("#")) return `${specifier.slice(1)}.ts`;
  return posix.normalize(specifier.replace(/^@\//, "client/src/").replace(/^@shared\//, "shared/"));
}
