import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { type Schema, schemaText } from "./schema-text.ts";

type Content = Record<string, { schema?: Schema }>;

interface Operation {
  summary: string;
  "x-roles": string[];
  security: { key?: unknown }[];
  parameters: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: { 200: { content: Content } };
}

export type Entry = Operation & { method: string; path: string };

export function entriesOf(document: unknown): Entry[] {
  const { paths } = document as { paths: Record<string, Record<string, Operation>> };
  return Object.entries(paths)
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        ...operation,
        path,
        method: method.toUpperCase(),
      })),
    );
}

function contentText(content: Content = {}): string {
  return Object.entries(content)
    .map(([type, { schema }]) => (schema ? schemaText(schema) : type))
    .join("");
}

export function RouteEntry({ entry }: { entry: Entry }): ReactNode {
  const parts = {
    Roles: entry["x-roles"].join(", ") || "anyone",
    Parameters: entry.parameters
      .map(
        (one) => `${one.name}${one.required ? "" : "?"}: ${schemaText(one.schema)}  // ${one.in}`,
      )
      .join("\n"),
    Body: contentText(entry.requestBody?.content),
    Response: contentText(entry.responses[200].content),
  };
  return (
    <details dir="ltr" lang="en" className="border-line border-b last:border-0">
      <summary className="grid grid-cols-[4.5rem_1fr] items-baseline justify-items-start gap-x-2 py-3">
        <Badge
          tone={entry.method === "GET" ? "good" : entry.method === "DELETE" ? "danger" : "brand"}
        >
          {entry.method}
        </Badge>
        <span className="break-all font-mono text-sm">{entry.path}</span>
        <span className="col-start-2 text-muted text-sm">{entry.summary}</span>
      </summary>
      <dl className="mb-3 rounded-xl bg-paper p-3 text-xs">
        {Object.entries(parts).map(
          ([name, text]) =>
            text && (
              <div key={name} className="py-1">
                <dt className="font-semibold">{name}</dt>
                <dd className="whitespace-pre-wrap font-mono">{text}</dd>
              </div>
            ),
        )}
      </dl>
    </details>
  );
}
