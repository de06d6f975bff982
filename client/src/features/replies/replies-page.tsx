import type { ReactNode } from "react";
import { HostOnly } from "@/features/events/host-only.tsx";
import { Page } from "@/ui/page.tsx";
import { Inbox } from "./inbox.tsx";
import { KeywordAnswers } from "./keyword-answers.tsx";
import { TestBox } from "./test-box.tsx";

export function RepliesPage(): ReactNode {
  return (
    <Page
      title="الردود"
      description="نقرأ ردود المدعوين في واتساب ونسجّلها عنك، وما لا نتأكد منه نتركه لك هنا."
    >
      <Inbox />
      <HostOnly>
        <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
          <KeywordAnswers />
          <TestBox />
        </div>
      </HostOnly>
    </Page>
  );
}
