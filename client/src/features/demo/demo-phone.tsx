import { foldText } from "@shared/basics/arabic.ts";
import { formatDate } from "@shared/basics/dates.ts";
import { listDemoChats } from "@shared/routes/demo.ts";
import { MessageCircle, SquarePen } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { SearchInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { DemoChatView } from "./demo-chat.tsx";
import { ScanLinkButton } from "./scan-link-button.tsx";
import { WriteFirst } from "./write-first.tsx";

/** A simulated phone that shows any guest's or host's chats. */
export function DemoPhone({ onClose }: { onClose(): void }): ReactNode {
  const [phone, setPhone] = useState<string>();
  const [writing, setWriting] = useState(false);
  const [search, setSearch] = useState("");
  const chats = useRead(listDemoChats, { limit: 500 }, { refetchInterval: 1500 });
  const chat = chats.data?.items.find((item) => item.phone === phone);
  const wanted = foldText(search).replace(/^0+/, "");

  return (
    <Dialog
      title="جوال التجربة"
      onClose={onClose}
      className="sm:max-w-sm sm:rounded-[2.5rem] sm:border-8 sm:border-ink"
    >
      {writing ? (
        <WriteFirst onBack={() => setWriting(false)} />
      ) : chat ? (
        <DemoChatView chat={chat} onBack={() => setPhone(undefined)} onClose={onClose} />
      ) : (
        <>
          <ScanLinkButton />
          <SearchInput
            label="جوال من تريد أن ترى؟"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <Loaded query={chats}>
            {({ items }) => {
              const shown = items.filter((item) =>
                foldText(`${item.name} ${item.phone}`).includes(wanted),
              );
              if (shown.length === 0)
                return <Empty icon={MessageCircle} title="لم تصل رسالة إلى هذا الجوال" />;
              return (
                <ul className="h-[50dvh] divide-y divide-line overflow-y-auto">
                  {shown.map((item) => (
                    <li key={item.phone}>
                      <button
                        type="button"
                        className="flex w-full items-center gap-3 px-1 py-2 text-start hover:bg-paper"
                        onClick={() => setPhone(item.phone)}
                      >
                        <span className="min-w-0 flex-1">
                          <span className="block truncate font-semibold">
                            {item.name ?? "رقم غير مسجّل"}
                          </span>
                          <Ltr className="text-muted text-sm">{item.phone}</Ltr>
                        </span>
                        {item.pass && <Badge tone="good">معه بطاقة</Badge>}
                        <span className="text-muted text-xs">{formatDate(item.at, "time")}</span>
                      </button>
                    </li>
                  ))}
                </ul>
              );
            }}
          </Loaded>
          <Button variant="outline" icon={SquarePen} onClick={() => setWriting(true)}>
            رسالة جديدة
          </Button>
        </>
      )}
    </Dialog>
  );
}
