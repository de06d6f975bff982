import type { ReactNode } from "react";
import { Page } from "@/ui/page.tsx";
import { HostNumbers } from "./host-numbers.tsx";

export function NumbersPage(): ReactNode {
  return (
    <Page
      title="أرقام واتساب"
      description="منها تُرسل دعوات كل مناسباتك."
      back="/dashboard"
      className="mx-auto max-w-2xl"
    >
      <HostNumbers />
    </Page>
  );
}
