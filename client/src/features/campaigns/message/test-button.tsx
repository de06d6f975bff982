import { listTestPhones, sendTest } from "@shared/routes/campaigns/message.ts";
import { Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Refusal } from "@/ui/refusal.tsx";
import { Loaded } from "@/ui/states.tsx";

export function TestButton({ disabled }: { disabled?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="outline" icon={Smartphone} disabled={disabled} onClick={() => setOpen(true)}>
        جرّبها على جوالي
      </Button>
      {open && <TestDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function TestDialog({ onClose }: { onClose(): void }): ReactNode {
  const scope = useScope();
  const phones = useRead(listTestPhones, {});
  const send = useAction(sendTest, {
    success: "التجربة في طريقها إليك",
    quiet: true,
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="رسالة تجريبية"
      description="تصلك الدعوة باسم ورابط تجريبيين، ولا تُخصم من رصيدك."
      onClose={onClose}
    >
      <Loaded query={phones}>
        {({ items }) =>
          items.length === 0 ? (
            <Notice>اربط رقم واتساب أولًا لتصلك التجربة عليه.</Notice>
          ) : (
            items.map((phone) => (
              <Button
                key={phone}
                variant="soft"
                busy={send.isPending}
                onClick={() => send.mutate({ ...scope, phone })}
              >
                أرسلها إلى <Ltr>{phone}</Ltr>
              </Button>
            ))
          )
        }
      </Loaded>
      {send.error && <Refusal error={send.error} />}
    </Dialog>
  );
}
