import { followConnectLink, startConnectLink } from "@shared/routes/numbers/connect.ts";
import { LockKeyhole } from "lucide-react";
import type { ReactNode } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { ApiError } from "@/api/call.ts";
import { useAction, useRead } from "@/api/hooks.ts";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Logo } from "@/ui/logo.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { LinkPanel } from "./link-panel.tsx";

/** Nobody is signed in here, so there is no live stream to follow. */
const POLL_MS = 1500;

export function ConnectPage(): ReactNode {
  const token = useLocationProperty(() => location.hash.slice(1));
  const linking = useRead(
    followConnectLink,
    { token },
    { enabled: !!token, refetchInterval: POLL_MS },
  );
  const start = useAction(startConnectLink, { quiet: true });
  const spent = linking.error instanceof ApiError && [404, 422].includes(linking.error.status);

  return (
    <main className="mx-auto grid max-w-lg gap-6 px-4 py-8">
      <Logo />
      <Page title="ربط رقم المنصة" description="من هذا الرقم تُرسل رموز الدخول والإشعارات.">
        <Card>
          {!token || (spent && linking.data?.status !== "connected") ? (
            <Empty
              icon={LockKeyhole}
              title="تحتاج رابط ربط صالحًا"
              action={<ContactButton optional />}
            >
              الرابط يعمل ربع ساعة ولمرة واحدة. اطلب رابطًا جديدًا من مدير المنصة.
            </Empty>
          ) : (
            <Loaded query={linking}>
              {(data) => (
                <LinkPanel
                  linking={start.isIdle ? { ...data, stopReason: null } : data}
                  busy={start.isPending}
                  error={start.error}
                  onStart={(phone) => start.mutate({ token, phone })}
                />
              )}
            </Loaded>
          )}
        </Card>
      </Page>
    </main>
  );
}
