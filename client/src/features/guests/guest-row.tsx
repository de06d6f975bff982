import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, SEATS } from "@shared/basics/plural.ts";
import type { ListedGuest } from "@shared/routes/guests/guests.ts";
import { payForLinks } from "@shared/routes/links.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import { Eye, Link2, ListChecks, Pencil, Send, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { site } from "@/api/site.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { useSections } from "@/features/sections/use-sections.ts";
import { cn } from "@/ui/cn.ts";
import { copyText } from "@/ui/copy.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Menu } from "@/ui/menu.tsx";
import { GuestName } from "./guest-name.tsx";
import { GuestProgress } from "./guest-progress.tsx";
import type { GuestTask } from "./guest-task.tsx";
import { PhoneFacts } from "./phone-sharing.tsx";

interface RowProps {
  guest: ListedGuest;
  isSelected: boolean;
  onSelect(isSelected: boolean): void;
  onTask(task: GuestTask): void;
}

export function GuestRow({ guest, isSelected, onSelect, onTask }: RowProps): ReactNode {
  const { name, delivery, table } = guest;
  const guestIds = [guest.id];
  const event = useEvent();
  const open = isOpen(event);
  /** Set when the host looks at a co-host's guest, whom that co-host invites. */
  const otherInviter = !event.cohost && guest.inviterName;
  const canInvite =
    open &&
    guest.phone !== "" &&
    !otherInviter &&
    (delivery === null || delivery === "failed" || delivery === "cancelled");
  const section = useSections().find(({ id }) => id === guest.sectionId);
  const facts = [
    countOf(guest.seats, SEATS),
    section?.name,
    guest.group !== section?.name && guest.group,
    table && tableTitle(table),
  ];
  const keepOpen = useAction(payForLinks);

  function copyLink(): void {
    if (!guest.linkWorks) {
      onTask({ kind: "link", guest });
      return;
    }
    // It works through its invitation, and must go on working if that is cancelled.
    if (guest.linkPayment === "due") keepOpen.mutate({ eventId: event.id, guestIds, maxCost: 0 });
    // The dialog has room to warn that the guest could not open it.
    if (site.linksUnreachable) onTask({ kind: "link", guest });
    else void copyText(guest.inviteUrl);
  }

  return (
    <li
      className={cn(
        "flex items-start border-line border-t pt-1 pb-3",
        isSelected && "bg-brand-soft/50",
      )}
    >
      <label className="grid size-11 shrink-0 cursor-pointer place-items-center">
        <input
          type="checkbox"
          aria-label={`تحديد ${name}`}
          className="size-5 accent-brand"
          checked={isSelected}
          onChange={({ target }) => onSelect(target.checked)}
        />
      </label>
      <div className="grid min-w-0 flex-1 grid-cols-1 items-center gap-x-4 md:grid-cols-[minmax(0,1fr)_auto]">
        <div>
          <GuestName guest={guest} />
          <Facts className="pointer-events-none -mt-1.5 gap-x-3">
            <PhoneFacts guest={guest} />
            <span>{facts.filter(Boolean).join("، ")}</span>
            {otherInviter && <span>من قائمة {otherInviter}</span>}
          </Facts>
          {guest.note && (
            <p className="line-clamp-2 text-muted text-sm">{isolatePhones(guest.note)}</p>
          )}
        </div>
        <GuestProgress guest={guest} />
      </div>
      <Menu
        label={`خيارات ${name}`}
        items={[
          canInvite && {
            label: "إرسال الدعوة",
            icon: Send,
            onSelect: () => onTask({ kind: "send", guestIds }),
          },
          {
            label: "تعديل البيانات",
            icon: Pencil,
            onSelect: () => onTask({ kind: "edit", guest }),
          },
          open && {
            label: "تسجيل الرد",
            icon: ListChecks,
            onSelect: () => onTask({ kind: "answer", guest }),
          },
          {
            label: guest.linkWorks ? "عرض صفحة دعوته" : "معاينة صفحة دعوته",
            icon: Eye,
            onSelect: () => window.open(guest.inviteUrl, "_blank", "noreferrer"),
          },
          { label: "نسخ رابط الدعوة", icon: Link2, onSelect: copyLink },
          {
            label: "حذف",
            icon: Trash2,
            danger: true,
            onSelect: () =>
              onTask({ kind: "delete", guestIds, name, onDeleted: () => onSelect(false) }),
          },
        ]}
      />
    </li>
  );
}
