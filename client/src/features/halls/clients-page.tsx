import type { ManagedHost } from "@shared/routes/accounts/fields.ts";
import { deleteClient, listClients, resumeClient, suspendClient } from "@shared/routes/halls.ts";
import {
  CirclePause,
  CirclePlay,
  MailPlus,
  Pencil,
  Plus,
  QrCode,
  Trash2,
  UserRound,
} from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { AccountList } from "@/features/accounts/management/account-list.tsx";
import { AccountRow, deletionWarning } from "@/features/accounts/management/account-row.tsx";
import { formatQuota } from "@/features/accounts/quota-card.tsx";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Page } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";
import { type DialogSlot, useDialog } from "@/ui/use-dialog.ts";
import { EditClientDialog, NewClientDialog, TopUpDialog } from "./client-dialogs.tsx";
import { OffersCard } from "./offers-card.tsx";

export function ClientsPage(): ReactNode {
  const dialog = useDialog();
  return (
    <Page
      title="العملاء"
      description={`رصيد القاعة: ${formatQuota(useMe().messagesRemaining)}`}
      actions={
        <Button icon={Plus} onClick={() => dialog.open(<NewClientDialog onClose={dialog.close} />)}>
          عميل جديد
        </Button>
      }
    >
      <AccountList
        route={listClients}
        empty={
          <Empty icon={UserRound} title="أضف أول عميل">
            أعطه رصيدًا من رصيد القاعة، ويصله رمز دخوله على واتساب.
          </Empty>
        }
      >
        {(client) => <ClientRow key={client.id} client={client} dialog={dialog} />}
      </AccountList>
      <OffersCard />
      {dialog.shown}
    </Page>
  );
}

function ClientRow({
  client,
  dialog: { open, close },
}: {
  client: ManagedHost;
  dialog: DialogSlot;
}): ReactNode {
  const args = { clientId: client.id };
  const resume = useAction(resumeClient, { success: "أعدنا تفعيل العميل" });
  const suspension = (
    <ConfirmAction
      danger
      route={suspendClient}
      args={args}
      title={`إيقاف ${client.name}؟`}
      description="يخرج من حسابه حتى تعيد تفعيله. تُلغى دعواته التي لم تُرسل ويعود رصيدها إليه، ويتوقف المسح عند بابه."
      confirmLabel="نعم، أوقفه"
      success="أوقفنا العميل"
      onClose={close}
    />
  );
  const deletion = (
    <ConfirmAction
      danger
      route={deleteClient}
      args={args}
      title={`حذف ${client.name}؟`}
      description="نحذف حسابه ومناسباته نهائيًا، ويعود ما لم يستخدمه إلى رصيد القاعة."
      warning={deletionWarning(client)}
      confirmLabel="نعم، احذفه"
      success="حذفنا العميل"
      onClose={close}
    />
  );
  return (
    <AccountRow
      account={client}
      badges={
        client.qrAllowed && (
          <Badge tone="brand" icon={QrCode}>
            باركود
          </Badge>
        )
      }
      actions={[
        {
          label: "شحن الرصيد",
          icon: MailPlus,
          onSelect: () => open(<TopUpDialog client={client} onClose={close} />),
        },
        {
          label: "تعديل",
          icon: Pencil,
          onSelect: () => open(<EditClientDialog client={client} onClose={close} />),
        },
        !client.suspension && {
          label: "إيقاف",
          icon: CirclePause,
          onSelect: () => open(suspension),
        },
        client.suspension === "hall" && {
          label: "إعادة التفعيل",
          icon: CirclePlay,
          onSelect: () => resume.mutate(args),
        },
        { label: "حذف", icon: Trash2, danger: true, onSelect: () => open(deletion) },
      ]}
    />
  );
}
