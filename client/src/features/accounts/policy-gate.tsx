import { acceptPolicy, getPolicy } from "@shared/routes/accounts/privacy.ts";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Button } from "@/ui/button.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Shell } from "@/ui/shell.tsx";
import { Loaded } from "@/ui/states.tsx";
import { MyDataCard } from "./my-data-card.tsx";
import { PolicyText } from "./policy-text.tsx";
import { describeVersion } from "./privacy-page.tsx";
import { SignOutButton } from "./sign-out-button.tsx";

/** Replaces every screen until the policy is accepted, but lets a host leave with their data. */
export function PolicyGate(): ReactNode {
  const { role } = useMe();
  const accept = useAction(acceptPolicy);
  return (
    <Shell home="/" tools={<SignOutButton />}>
      <Loaded query={useRead(getPolicy, {})}>
        {(policy) => (
          <Page
            title="قبل أن نبدأ"
            description="هكذا نحفظ بياناتك وبيانات مدعويك. اقرأها ثم وافق لتتابع."
          >
            <Card title="سياسة الخصوصية" description={describeVersion(policy)}>
              <PolicyText text={policy.text} />
            </Card>
            {role === "user" && <MyDataCard />}
            <div className="fixed inset-x-0 bottom-0 grid border-line border-t bg-white p-4 sm:justify-center">
              <Button
                icon={Check}
                busy={accept.isPending}
                className="min-h-12 sm:w-96"
                onClick={() => accept.mutate({ version: policy.version })}
              >
                أوافق على سياسة الخصوصية
              </Button>
            </div>
          </Page>
        )}
      </Loaded>
    </Shell>
  );
}
