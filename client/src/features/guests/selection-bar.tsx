import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { moveReserves } from "@shared/routes/chairs.ts";
import {
  Copy,
  Hand,
  ListChecks,
  ListOrdered,
  Pencil,
  Send,
  Trash2,
  Undo2,
  UserCheck,
  X,
} from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Menu } from "@/ui/menu.tsx";
import type { GuestTask } from "./guest-task.tsx";

interface SelectionProps {
  guestIds: string[];
  onTask(task: GuestTask): void;
  onClear(): void;
}

export function SelectionBar({ guestIds, onTask, onClear }: SelectionProps): ReactNode {
  const event = useEvent();
  const open = isOpen(event);
  const move = useAction(moveReserves, {
    onSuccess({ moved, alreadyInvited }) {
      const stayed =
        alreadyInvited > 0 ? `، وبقي من سبقت دعوتهم: ${countOf(alreadyInvited, GUESTS)}` : "";
      toast((moved > 0 ? `نقلنا من اخترتهم: ${countOf(moved, GUESTS)}` : "لم ننقل أحدًا") + stayed);
    },
  });
  const moveTo = (reserve: boolean) => (): void =>
    move.mutate({ eventId: event.id, guestIds, reserve });
  const hasReserveList = open && !event.cohost;
  const begin =
    (kind: "send" | "toHand" | "toPlan" | "editMany" | "answerMany" | "copy") => (): void =>
      onTask({ kind, guestIds });
  return (
    <section
      aria-label="المحدَّدون"
      className="sticky bottom-[calc(4.5rem+env(safe-area-inset-bottom))] z-10 flex items-center gap-1 rounded-2xl border border-brand-line bg-white p-2 shadow-float lg:bottom-6"
    >
      <IconButton icon={X} label="إلغاء التحديد" onClick={onClear} />
      <p className="min-w-0 flex-1 font-semibold">{countOf(guestIds.length, GUESTS)}</p>
      {open && (
        <Button icon={Send} onClick={begin("send")}>
          إرسال الدعوة
        </Button>
      )}
      <Menu
        label="خيارات المحدَّدين"
        items={[
          { label: "تعديل المجموعة أو المقاعد", icon: Pencil, onSelect: begin("editMany") },
          open && { label: "تسجيل الرد عنهم", icon: ListChecks, onSelect: begin("answerMany") },
          open && { label: "أرسل لهم بنفسي", icon: Hand, onSelect: begin("toHand") },
          open && { label: "إعادتهم إلى الإرسال التلقائي", icon: Undo2, onSelect: begin("toPlan") },
          hasReserveList && {
            label: "نقل إلى الاحتياط",
            icon: ListOrdered,
            onSelect: moveTo(true),
          },
          hasReserveList && {
            label: "إخراج من الاحتياط",
            icon: UserCheck,
            onSelect: moveTo(false),
          },
          { label: "نسخ إلى مناسبة أخرى", icon: Copy, onSelect: begin("copy") },
          {
            label: "حذف",
            icon: Trash2,
            danger: true,
            onSelect: () => onTask({ kind: "delete", guestIds, onDeleted: onClear }),
          },
        ]}
      />
    </section>
  );
}
