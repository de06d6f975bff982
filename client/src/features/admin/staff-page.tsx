import { listStaff, type StaffMember } from "@shared/routes/admin/staff.ts";
import { Pencil, Plus, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Menu } from "@/ui/menu.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { type DialogSlot, useDialog } from "@/ui/use-dialog.ts";
import { passwordAction, reissueAction, removeAction } from "./account-actions.tsx";
import { NewStaffDialog, StaffForm } from "./staff-forms.tsx";

export function StaffPage(): ReactNode {
  const staff = useRead(listStaff, { limit: 500 });
  const dialog = useDialog();
  const add = (
    <Button icon={Plus} onClick={() => dialog.open(<NewStaffDialog onClose={dialog.close} />)}>
      عضو جديد
    </Button>
  );
  return (
    <Page title="فريق الإدارة" actions={add}>
      <Card>
        <Loaded query={staff}>
          {({ items }) => (
            <Rows>
              {items.map((member) => (
                <StaffRow key={member.id} member={member} dialog={dialog} />
              ))}
            </Rows>
          )}
        </Loaded>
      </Card>
      {dialog.shown}
    </Page>
  );
}

function StaffRow({ member, dialog }: { member: StaffMember; dialog: DialogSlot }): ReactNode {
  const isMe = useMe().id === member.id;
  const isAdmin = member.role === "admin";
  const editor = (
    <Dialog title="تعديل الحساب" onClose={dialog.close}>
      <StaffForm member={member} onSaved={dialog.close} />
    </Dialog>
  );
  return (
    <li className="flex items-center gap-1">
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2 gap-y-1">
        <h2 className="min-w-0 font-semibold">
          {member.name} {isMe && "(أنت)"}
        </h2>
        <Badge tone={isAdmin ? "brand" : "neutral"}>{isAdmin ? "مدير" : "مساعد"}</Badge>
        {member.totpEnabled && (
          <Badge tone="good" icon={ShieldCheck}>
            تحقق بخطوتين
          </Badge>
        )}
        <p className="w-full text-muted text-sm">
          {member.phone ? <Ltr>{member.phone}</Ltr> : "بلا جوال"}
        </p>
      </div>
      <Menu
        label={`إجراءات ${member.name}`}
        items={[
          { label: "تعديل", icon: Pencil, onSelect: () => dialog.open(editor) },
          reissueAction(member, dialog),
          !isMe && passwordAction(member, dialog),
          removeAction(member, dialog, {
            description: isAdmin ? "نحذف حسابه ومناسباته الخاصة نهائيًا." : "نحذف حسابه نهائيًا.",
            warning: isMe ? "هذا حسابك أنت، وستخرج منه فورًا." : undefined,
          }),
        ]}
      />
    </li>
  );
}
