import { listHalls } from "@shared/routes/admin/halls.ts";
import { Building2 } from "lucide-react";
import type { ReactNode } from "react";
import { AccountList } from "@/features/accounts/management/account-list.tsx";
import { Page } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { NewHallButton } from "./hall-dialogs.tsx";
import { HallRow } from "./hall-row.tsx";

export function HallsPage(): ReactNode {
  const dialog = useDialog();
  const empty = (
    <Empty icon={Building2} title="لا قاعات بعد">
      القاعة تشترك شهريًا، وتوزّع رصيدها على عملائها.
    </Empty>
  );
  return (
    <Page title="القاعات" description="الأقرب انتهاءً أولًا" actions={<NewHallButton />}>
      <AccountList route={listHalls} empty={empty}>
        {(hall) => <HallRow key={hall.id} hall={hall} dialog={dialog} />}
      </AccountList>
      {dialog.shown}
    </Page>
  );
}
