import * as routes from "@shared/routes/numbers/system-numbers.ts";
import { Plus, Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { ConnectLinkButton } from "./connect-link-button.tsx";
import { LinkDialog } from "./link-dialog.tsx";
import { NumberCard } from "./number-card.tsx";
import { needsLinking } from "./number-notices.tsx";
import type { NumberRoutes } from "./number-routes.ts";
import { QueueHealth } from "./queue-health.tsx";

const SYSTEM_ROUTES: NumberRoutes = {
  add: routes.addSystemNumber,
  relink: routes.relinkSystemNumber,
  follow: routes.getSystemLinking,
  resume: routes.resumeSystemNumber,
  unlink: routes.unlinkSystemNumber,
};

export function SystemNumbersPage(): ReactNode {
  const numbers = useRead(routes.listSystemNumbers, {});
  const [linking, setLinking] = useState(false);
  const actions = (
    <>
      <Button icon={Plus} onClick={() => setLinking(true)}>
        اربط رقمًا
      </Button>
      <ConnectLinkButton />
    </>
  );
  return (
    <Page
      title="أرقام المنصة"
      description="ترسل رموز الدخول والإشعارات، وينوب بعضها عن بعض."
      actions={actions}
    >
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
        <div className="grid grid-cols-1 gap-5">
          <Loaded query={numbers}>
            {({ items }) =>
              items.length > 0 ? (
                items.map((number) => <SystemNumber key={number.id} number={number} />)
              ) : (
                <Card>
                  <Empty icon={Smartphone} title="لا يوجد رقم للمنصة بعد">
                    من دونه لا تصل رموز الدخول ولا رسائل الترحيب. اربط رقمًا مخصصًا لذلك.
                  </Empty>
                </Card>
              )
            }
          </Loaded>
        </div>
        <QueueHealth />
      </div>
      {linking && <LinkDialog routes={SYSTEM_ROUTES} onClose={() => setLinking(false)} />}
    </Page>
  );
}

function SystemNumber({ number }: { number: routes.SystemNumberView }): ReactNode {
  const assign = useAction(routes.assignSystemNumber);
  const { id: numberId, forSystem, openToHosts } = number;
  const change = (duties: Partial<routes.Duties>): void =>
    assign.mutate({ numberId, forSystem, openToHosts, ...duties });
  return (
    <NumberCard routes={SYSTEM_ROUTES} number={number} sendsInvitations={openToHosts}>
      <Switch
        label="يرسل الرموز والإشعارات"
        hint={number.channel === "cloud" && "عبر القناة الرسمية لواتساب."}
        checked={forSystem}
        disabled={assign.isPending}
        onChange={() => change({ forSystem: !forSystem })}
      />
      <Switch
        label="متاح للداعين"
        hint="يرسل دعوات من لم يربط رقمًا خاصًا به."
        checked={openToHosts}
        disabled={assign.isPending}
        onChange={() => change({ openToHosts: !openToHosts })}
      />
      {needsLinking(number) && <ConnectLinkButton numberId={numberId} />}
    </NumberCard>
  );
}
