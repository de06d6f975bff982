import { formatDate } from "@shared/basics/dates.ts";
import { type KeyView, listKeys, revokeKey } from "@shared/routes/integrations.ts";
import { KeyRound, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, IconButton } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { type DialogSlot, useDialog } from "@/ui/use-dialog.ts";
import { ACCESS, NewKeyDialog } from "./new-key-dialog.tsx";

export function KeysCard(): ReactNode {
  const pages = usePages(20);
  const keys = useRead(listKeys, pages.args, { keepPrevious: true });
  const dialog = useDialog();
  const add = (
    <Button
      variant="soft"
      icon={Plus}
      onClick={() => dialog.open(<NewKeyDialog onClose={dialog.close} />)}
    >
      مفتاح جديد
    </Button>
  );
  return (
    <Card title="مفاتيح API" description="يعمل بها برنامج آخر على حسابك." actions={add}>
      <PagedRows
        pages={pages}
        query={keys}
        empty={<Empty icon={KeyRound} title="لا توجد مفاتيح" />}
      >
        {(key) => <KeyRow key={key.id} apiKey={key} dialog={dialog} />}
      </PagedRows>
      {dialog.shown}
    </Card>
  );
}

function KeyRow({ apiKey, dialog }: { apiKey: KeyView; dialog: DialogSlot }): ReactNode {
  const { id: keyId, name, access, ending, lastUsedAt } = apiKey;
  const deletion = (
    <ConfirmAction
      danger
      route={revokeKey}
      args={{ keyId }}
      title={`حذف «${name}»؟`}
      description="يتوقف فورًا كل برنامج يستخدم هذا المفتاح."
      confirmLabel="نعم، احذفه"
      success="حذفنا المفتاح"
      onClose={dialog.close}
    />
  );
  return (
    <li className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-x-2">
          <b className="min-w-0">{name}</b>
          <Badge tone={access === "write" ? "caution" : "neutral"}>{ACCESS[access]}</Badge>
        </p>
        <Facts>
          <Ltr>…{ending}</Ltr>
          <span>{lastUsedAt ? `استُخدم ${formatDate(lastUsedAt, "moment")}` : "لم يُستخدم"}</span>
        </Facts>
      </div>
      <IconButton icon={Trash2} label={`حذف مفتاح ${name}`} onClick={() => dialog.open(deletion)} />
    </li>
  );
}
