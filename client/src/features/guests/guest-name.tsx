import { cleanLine } from "@shared/basics/arabic.ts";
import { type GuestView, renameGuest } from "@shared/routes/guests/guests.ts";
import { GUEST_TEXT_LIMITS } from "@shared/wedding/guest-rules.ts";
import { Pencil } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Input } from "@/ui/field.tsx";

/** A name that is edited where it stands. Enter or leaving it saves, and Escape undoes. */
export function GuestName({ guest }: { guest: GuestView }): ReactNode {
  const [editor, setEditor] = useState<"closed" | "open" | "closedByKey">("closed");
  const rename = useAction(renameGuest);

  function save(typed: string): void {
    const name = cleanLine(typed);
    if (name && name !== guest.name) rename.mutate({ guestId: guest.id, name });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    if (event.key === "Escape") event.currentTarget.value = guest.name;
    event.currentTarget.blur();
    setEditor("closedByKey");
  }

  if (editor === "open") {
    return (
      <Input
        autoFocus
        aria-label="اسم المدعو"
        enterKeyHint="done"
        className="mb-2 min-h-11"
        maxLength={GUEST_TEXT_LIMITS.name}
        defaultValue={guest.name}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => {
          save(target.value);
          setEditor("closed");
        }}
      />
    );
  }
  return (
    <button
      // biome-ignore lint/a11y/noAutofocus: it takes back the focus from the field that it replaces.
      autoFocus={editor === "closedByKey"}
      type="button"
      title="تعديل الاسم"
      className="flex min-h-11 max-w-full items-center gap-2 py-2 text-start font-semibold leading-snug"
      onClick={() => setEditor("open")}
    >
      <span className="min-w-0">
        {guest.title && <span className="font-normal text-muted">{guest.title} </span>}
        <bdi>{rename.isPending ? rename.variables.name : guest.name}</bdi>
      </span>
      <Pencil aria-hidden size={13} className="text-edge" />
    </button>
  );
}
