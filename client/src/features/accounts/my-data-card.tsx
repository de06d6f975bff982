import { deleteOwnAccount, exportAccount } from "@shared/routes/accounts/privacy.ts";
import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { download } from "@/api/download.ts";
import { useAction } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Card } from "@/ui/page.tsx";
import { loadPage, SIGN_IN } from "./redirect.tsx";

export function MyDataCard(): ReactNode {
  const { role } = useMe();
  const [asking, setAsking] = useState(false);
  return (
    <Card title="بياناتك" description="نزّل نسخة من مناسباتك ومدعويك ورسائلك في ملف واحد.">
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => download(exportAccount, {})} variant="soft" icon={Download}>
          تنزيل بياناتي
        </Button>
        {role === "user" && (
          <Button variant="dangerSoft" icon={Trash2} onClick={() => setAsking(true)}>
            حذف حسابي
          </Button>
        )}
      </div>
      {asking && <DeleteDialog onClose={() => setAsking(false)} />}
    </Card>
  );
}

function DeleteDialog({ onClose }: { onClose(): void }): ReactNode {
  const [sure, setSure] = useState(false);
  const remove = useAction(deleteOwnAccount, { onSuccess: () => loadPage(SIGN_IN) });
  return (
    <Dialog
      title="حذف حسابك؟"
      description="نحذف مناسباتك ومدعويك ورصيدك ونفك ربط أرقامك. تتوقف روابط الدعوات وبطاقات الدخول، ولا نبلغ المدعوين بشيء."
      onClose={onClose}
    >
      <Checkbox
        label="أفهم أن الحذف نهائي ولا رجعة فيه"
        checked={sure}
        onChange={(event) => setSure(event.target.checked)}
      />
      <Button
        variant="danger"
        disabled={!sure}
        busy={remove.isPending}
        onClick={() => remove.mutate({})}
      >
        احذف حسابي نهائيًا
      </Button>
    </Dialog>
  );
}
