import { openApi } from "@shared/routes/integrations.ts";
import { FileJson, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { SearchInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Shell } from "@/ui/shell.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { type Entry, entriesOf, RouteEntry } from "./route-entry.tsx";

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
        title="مرجع الواجهة"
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
