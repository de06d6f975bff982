import { formatDate } from "@shared/basics/dates.ts";
import { getPolicy, type PolicyView } from "@shared/routes/accounts/privacy.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Card, Page } from "@/ui/page.tsx";
import { Shell } from "@/ui/shell.tsx";
import { Loaded } from "@/ui/states.tsx";
import { PolicyText } from "./policy-text.tsx";

export function PrivacyPage(): ReactNode {
  return (
    <Shell home="/">
      <Loaded query={useRead(getPolicy, {})}>
        {(policy) => (
          <Page title="سياسة الخصوصية" description={describeVersion(policy)} back="/">
            <Card>
              <PolicyText text={policy.text} />
            </Card>
          </Page>
        )}
      </Loaded>
    </Shell>
  );
}

export function describeVersion({ version, publishedAt }: PolicyView): string {
  return `النسخة ${version}، نُشرت في ${formatDate(publishedAt, "date")}`;
}
