import { openApi } from "@shared/routes/integrations.ts";
import { FileJson, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { SearchInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Shell } from "@/ui/shell.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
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

type Entry = Operation & { method: string; path: string };

function entriesOf(document: unknown): Entry[] {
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

export function ApiReferencePage(): ReactNode {
  const document = useRead(openApi, {});
  const [search, setSearch] = useState("");
  const [scope, setScope] = useState<"keys" | "all">("keys");
  const wanted = ({ path, summary, security }: Entry): boolean =>
    (scope === "all" || security.some((way) => way.key)) &&
    `${path} ${summary}`.toLowerCase().includes(search.trim().toLowerCase());
  return (
    <Shell home="/">
      <Page
        title="مرجع الواجهة البرمجية"
        description={
          <>
            أرسل مفتاحك في الترويسة <Ltr>Authorization: Bearer</Ltr>. الطلبات والردود بصيغة JSON.
          </>
        }
        actions={
          <ButtonLink external href={openApi.path} variant="soft" icon={FileJson}>
            ملف OpenAPI
          </ButtonLink>
        }
      >
        <Segmented
          label="المسارات"
          value={scope}
          options={{ keys: "ما يقبل المفاتيح", all: "كل المسارات" }}
          onChange={setScope}
        />
        <SearchInput
          label="ابحث عن مسار"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Card className="gap-0 py-2">
          <Loaded query={document}>
            {(data) => {
              const entries = entriesOf(data).filter(wanted);
              if (entries.length === 0) return <Empty icon={SearchX} title="لا مسار يطابق بحثك" />;
              return entries.map((entry) => (
                <RouteEntry key={entry.method + entry.path} entry={entry} />
              ));
            }}
          </Loaded>
        </Card>
      </Page>
    </Shell>
  );
}

function contentText(content: Content = {}): string {
  return Object.entries(content)
    .map(([type, { schema }]) => (schema ? schemaText(schema) : type))
    .join("");
}

function RouteEntry({ entry }: { entry: Entry }): ReactNode {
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
