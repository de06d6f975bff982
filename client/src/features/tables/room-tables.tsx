import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf } from "@shared/basics/plural.ts";
import { getSeating } from "@shared/routes/tables.ts";
import { TABLES } from "@shared/wedding/tables.ts";
import { Armchair, Plus, Printer, Trash2, Undo2, WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { eventPath } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Menu } from "@/ui/menu.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import type { Room } from "./room.ts";
import { SeatingBoard } from "./seating-board.tsx";
import {
  AddTablesDialog,
  DeleteTablesDialog,
  EditTablesDialog,
  FillDialog,
} from "./table-dialogs.tsx";
import { useMoves } from "./use-moves.ts";

export function RoomTables({ room, printPath }: { room: Room; printPath: string }): ReactNode {
  const query = useRead(getSeating, room);
  const moves = useMoves(room);
  const dialog = useDialog();
  const [, navigate] = useLocation();
  const task = { room, onClose: dialog.close };
  const tables = query.data?.tables ?? [];
  const unsized = tables.filter(({ size }) => size === null);
  const empty = tables.filter(({ guests }) => guests.length === 0);

  const addButton = (
    <Button variant="soft" icon={Plus} onClick={() => dialog.open(<AddTablesDialog {...task} />)}>
      إضافة طاولات
    </Button>
  );
  const noTables = (
    <Card>
      <Empty icon={Armchair} title="كم طاولة في القاعة؟" action={addButton}>
        أضف الطاولات وعدد مقاعدها، ثم وزّع المدعوين عليها بضغطة أو واحدًا واحدًا.
      </Empty>
    </Card>
  );
  const actions = (
    <div className="flex flex-wrap gap-2">
      <Button
        icon={WandSparkles}
        disabled={query.data?.unseated.length === 0 || unsized.length === tables.length}
        onClick={() => dialog.open(<FillDialog {...task} onFilled={moves.remember} />)}
      >
        توزيع تلقائي
      </Button>
      {addButton}
      <Menu
        label="خيارات الطاولات"
        items={[
          { label: "طباعة حسب الطاولة", icon: Printer, onSelect: () => navigate(printPath) },
          empty.length > 0 && {
            label: "حذف الطاولات الخالية",
            icon: Trash2,
            danger: true,
            onSelect: () =>
              dialog.open(
                <DeleteTablesDialog {...task} tables={empty} title="حذف الطاولات الخالية؟" />,
              ),
          },
        ]}
      />
    </div>
  );
  const giveSizes = (
    <Button onClick={() => dialog.open(<EditTablesDialog {...task} tables={unsized} />)}>
      تحديد المقاعد
    </Button>
  );
  const tellGuests = (
    <ButtonLink variant="outline" href={eventPath({ id: room.eventId }, "follow-ups")}>
      رسالة للمدعوين
    </ButtonLink>
  );

  return (
    <>
      <Loaded query={query}>
        {(seating) =>
          tables.length === 0 ? (
            noTables
          ) : (
            <>
              {actions}
              {unsized.length > 0 && (
                <Notice
                  title={`بلا عدد مقاعد: ${countOf(unsized.length, TABLES)}`}
                  action={giveSizes}
                >
                  أخذناها من بيانات المدعوين. حدّد مقاعدها لنوزّع عليها وننبّهك إن زادت.
                </Notice>
              )}
              {seating.passesSent && (
                <Notice tone="neutral" action={tellGuests}>
                  تغيير الطاولة لا يرسل شيئًا، وصورة البطاقة التي وصلت تبقى كما هي. الطاولة الجديدة
                  تظهر في صفحة المدعو وعند الباب.
                </Notice>
              )}
              <SeatingBoard room={room} seating={seating} moves={moves} dialog={dialog} />
            </>
          )
        }
      </Loaded>
      <div role="status" className="sticky bottom-20 z-10 empty:hidden lg:bottom-4">
        {moves.last && (
          <div className="mx-auto flex max-w-lg items-center gap-3 rounded-2xl bg-brand-night p-2 ps-4 text-sm text-white shadow-float">
            <span className="line-clamp-2 min-w-0 flex-1">{isolatePhones(moves.last.text)}</span>
            <Button variant="soft" icon={Undo2} busy={moves.busy} onClick={moves.undo}>
              التراجع عنه
            </Button>
          </div>
        )}
      </div>
      {dialog.shown}
    </>
  );
}
