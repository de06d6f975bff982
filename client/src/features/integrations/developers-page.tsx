import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { useMe } from "@/api/use-me.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { KeysCard } from "./keys-card.tsx";
import { WebhooksCard } from "./webhooks-card.tsx";

const ASSISTANT = {
  host: "لا يستطيع أن يرسل شيئًا: ما يقترحه ينتظر موافقتك.",
  hall: "يقرأ أرقام قاعتك ولا يغيّر شيئًا.",
};

export function DevelopersPage(): ReactNode {
  const { role } = useMe();
  const [path] = useLocation();
  const reference = (
    <ButtonLink href="/developers" variant="soft" icon={BookOpen}>
      مرجع الواجهة
    </ButtonLink>
  );
  return (
    <Page
      title="للمطوّرين"
      description="لربط حسابك ببرنامج آخر. إن لم يكن لديك برنامج فلا تحتاج إلى شيء هنا."
      back={path.replace(/\/developers\/?$/, "")}
      actions={reference}
    >
      {role !== "admin" && (
        <>
          <KeysCard />
          <Card
            title="مساعد ذكي"
            description={`أعطِ مساعدك هذا العنوان (MCP) مع مفتاح. ${ASSISTANT[role === "hall" ? "hall" : "host"]}`}
          >
            <Copyable label="عنوان MCP" text={`${location.origin}/mcp`} />
          </Card>
        </>
      )}
      {role !== "hall" && <WebhooksCard />}
    </Page>
  );
}
