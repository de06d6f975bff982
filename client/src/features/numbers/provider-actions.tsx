import { unlinkSystemNumber } from "@shared/routes/numbers/system-numbers.ts";
import { KeyRound, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";

interface Props {
  numberId: string;
  /** What the buttons and dialogs call it, such as «الرقم». */
  noun: string;
  form(onSaved: () => void): ReactNode;
  removal: { title: string; description: string };
  /** Further buttons, shown first. */
  children?: ReactNode;
}

/** Edits or removes the official number or the SMS gateway. */
export function ProviderActions({ numberId, noun, form, removal, children }: Props): ReactNode {
  const [open, setOpen] = useState<"edit" | "remove">();
  const close = (): void => setOpen(undefined);
  return (
    <>
      <div className="flex flex-wrap gap-2">
        {children}
        <Button variant="outline" icon={KeyRound} onClick={() => setOpen("edit")}>
          تعديل البيانات
        </Button>
        <Button variant="dangerSoft" icon={Trash2} onClick={() => setOpen("remove")}>
          إزالة {noun}
        </Button>
      </div>
      {open === "edit" && (
        <Dialog title={`بيانات ${noun}`} onClose={close}>
          {form(close)}
        </Dialog>
      )}
      {open === "remove" && (
        <ConfirmAction
          danger
          route={unlinkSystemNumber}
          args={{ numberId }}
          {...removal}
          confirmLabel="نعم، أزله"
          success={`أزلنا ${noun}`}
          onClose={close}
        />
      )}
    </>
  );
}
