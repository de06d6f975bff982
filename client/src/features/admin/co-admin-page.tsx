import { lookUpHosts } from "@shared/routes/admin/hosts.ts";
import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Button } from "@/ui/button.tsx";
import { SearchInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";
import { useDialog } from "@/ui/use-dialog.ts";
import { NewHallButton } from "./hall-dialogs.tsx";
import { ReissueDialog } from "./issued-code-dialog.tsx";

export function CoAdminPage(): ReactNode {
  const [text, setText] = useState("");
  const q = useDebounced(text);
  const enabled = lookUpHosts.input.safeParse({ q }).success;
  const hosts = useRead(lookUpHosts, { q }, { enabled, keepPrevious: true });
  const dialog = useDialog();
  return (
    <Page title="لوحة المساعد" description={`حيّاك الله يا ${useMe().name}`}>
      <Card
        title="إضافة قاعة"
        description="باسمها ورصيدها ومدة اشتراكها."
        actions={<NewHallButton />}
      />
      <Card title="رمز دخول جديد لداعٍ" description="اكتب ثلاثة أحرف أو أرقام على الأقل.">
        <SearchInput
          label="ابحث بالاسم أو الجوال"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        {enabled && (
          <Loaded query={hosts}>
            {({ items, total }) => (
              <>
                <Rows>
                  {items.map((host) => (
                    <li key={host.id} className="flex items-center gap-3">
                      <div className="min-w-0 flex-1">
                        <h3 className="font-semibold">{host.name}</h3>
                        <Ltr className="text-muted text-sm">{host.phone}</Ltr>
                      </div>
                      <Button
                        variant="soft"
                        icon={KeyRound}
                        onClick={() =>
                          dialog.open(<ReissueDialog account={host} onClose={dialog.close} />)
                        }
                      >
                        رمز جديد
                      </Button>
                    </li>
                  ))}
                </Rows>
                {total === 0 && (
                  <p className="text-muted text-sm">لم نجد حسابًا بهذا الاسم أو الرقم.</p>
                )}
                {total > items.length && (
                  <p className="text-muted text-sm">النتائج كثيرة. ابحث برقم الجوال.</p>
                )}
              </>
            )}
          </Loaded>
        )}
      </Card>
      {dialog.shown}
    </Page>
  );
}
