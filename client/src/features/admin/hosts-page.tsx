import type { ManagedHost } from "@shared/routes/accounts/fields.ts";
import { listHosts } from "@shared/routes/admin/hosts.ts";
import { Pencil, Plus, Users } from "lucide-react";
import type { ReactNode } from "react";
import { AccountList } from "@/features/accounts/management/account-list.tsx";
import { AccountRow, deletionWarning } from "@/features/accounts/management/account-row.tsx";
import { Button } from "@/ui/button.tsx";
import { Page } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";
import { type DialogSlot, useDialog } from "@/ui/use-dialog.ts";
import {
  quotaAction,
  reissueAction,
  removeAction,
  suspensionAction,
  verifyAction,
} from "./account-actions.tsx";
import { EditHostDialog, NewHostDialog } from "./host-dialogs.tsx";

export function HostsPage(): ReactNode {
  const dialog = useDialog();
  const add = (
    <Button icon={Plus} onClick={() => dialog.open(<NewHostDialog onClose={dialog.close} />)}>
      داعٍ جديد
    </Button>
  );
  const empty = (
    <Empty icon={Users} title="لا يوجد داعون بعد">
      أنشئ حسابًا للداعي وسلّمه رمز دخوله.
    </Empty>
  );
  return (
    <Page
      title="الداعون"
      description="من سجّل بنفسه أو اشترى من المتجر، ومن أضفته أنت أو إحدى القاعات."
      actions={add}
    >
      <AccountList route={listHosts} empty={empty}>
        {(host) => <HostRow key={host.id} host={host} dialog={dialog} />}
      </AccountList>
      {dialog.shown}
    </Page>
  );
}

function HostRow({ host, dialog }: { host: ManagedHost; dialog: DialogSlot }): ReactNode {
  return (
    <AccountRow
      account={host}
      note={host.hallVenue}
      actions={[
        quotaAction(host, dialog, { locked: host.hallVenue !== null }),
        {
          label: "تعديل",
          icon: Pencil,
          onSelect: () => dialog.open(<EditHostDialog host={host} onClose={dialog.close} />),
        },
        reissueAction(host, dialog),
        verifyAction(host, dialog),
        suspensionAction(
          host,
          dialog,
          "تُلغى دعواته التي لم تُرسل ويعود رصيدها إليه، ويتوقف المسح عند بابه.",
        ),
        removeAction(host, dialog, {
          description: "نحذف حسابه ومناسباته ومدعويه نهائيًا.",
          warning: deletionWarning(host),
        }),
      ]}
    />
  );
}
