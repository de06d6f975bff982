import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { PasswordCard } from "@/features/accounts/password-card.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { StaffForm } from "./staff-forms.tsx";
import { TotpCard } from "./totp-card.tsx";

export function OwnAccountPage(): ReactNode {
  const me = useMe();
  return (
    <Page title="حسابي" className="max-w-xl">
      {me.role === "admin" && (
        <Card title="بياناتي">
          <StaffForm member={me} />
        </Card>
      )}
      <TotpCard />
      <PasswordCard />
    </Page>
  );
}
