import { formatDate } from "@shared/basics/dates.ts";
import { createConnectLink } from "@shared/routes/numbers/system-numbers.ts";
import { Share2 } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";

/** For when the system phone is in somebody else's hand. Without `numberId` it links a new number. */
export function ConnectLinkButton({ numberId }: { numberId?: string }): ReactNode {
  const link = useAction(createConnectLink);
  return (
    <>
      <Button
        variant="outline"
        icon={Share2}
        busy={link.isPending}
        onClick={() => link.mutate({ numberId })}
      >
        رابط لحامل الجوال
      </Button>
      {link.data && (
        <Dialog
          title="رابط ربط الرقم"
          description={`يعمل مرة واحدة دون تسجيل دخول، حتى ${formatDate(link.data.expiresAt, "time")}.`}
          onClose={link.reset}
        >
          <Copyable label="الرابط" text={link.data.url} />
          <Notice tone="warning">
            من يربط رقم المنصة يرى كل رموز الدخول، فلا تعطِ الرابط إلا لمن تثق به.
          </Notice>
        </Dialog>
      )}
    </>
  );
}
