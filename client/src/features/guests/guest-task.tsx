import type { GuestFilter, GuestView } from "@shared/routes/guests/guests.ts";
import type { ReactNode } from "react";
import { MoveDialog } from "@/features/campaigns/by-hand/move-dialog.tsx";
import { SendDialog } from "@/features/campaigns/send-dialog.tsx";
import { CopyLinkDialog } from "@/features/links/copy-link-dialog.tsx";
import { ExportLinksDialog } from "@/features/links/export-links-dialog.tsx";
import { saveDialog } from "@/features/storefront/saved-dialog.ts";
import { AnswerDialog, AnswerManyDialog } from "./answer-dialog.tsx";
import { CopyDialog } from "./copy-dialog.tsx";
import { DeleteDialog } from "./delete-dialog.tsx";
import { EditManyDialog } from "./edit-many-dialog.tsx";
import { GuestDialog } from "./guest-dialog.tsx";
import { SilentDialog } from "./silent-dialog.tsx";

/** An action that starts in the guest list and continues in a dialog. */
export type GuestTask =
  | { kind: "add" | "call" }
  | { kind: "edit" | "answer" | "link"; guest: GuestView }
  | { kind: "send" | "toHand" | "toPlan" | "editMany" | "answerMany"; guestIds: string[] }
  | { kind: "export"; filter: GuestFilter; format: "xlsx" | "csv" }
  | { kind: "copy"; guestIds?: string[] }
  | { kind: "delete"; guestIds: string[]; name?: string; onDeleted(): void };

export function GuestTaskDialog({
  task,
  onClose,
}: {
  task: GuestTask;
  onClose(): void;
}): ReactNode {
  const onLeave = (invoiceId: string): void => saveDialog("guest-task", invoiceId, task);
  switch (task.kind) {
    case "add":
      return <GuestDialog onClose={onClose} />;
    case "edit":
      return <GuestDialog guest={task.guest} onClose={onClose} />;
    case "answer":
      return <AnswerDialog guest={task.guest} onClose={onClose} />;
    case "link":
      return <CopyLinkDialog guest={task.guest} onLeave={onLeave} onClose={onClose} />;
    case "export":
      return <ExportLinksDialog {...task} onLeave={onLeave} onClose={onClose} />;
    case "call":
      return <SilentDialog onClose={onClose} />;
    case "send":
      return <SendDialog guestIds={task.guestIds} onClose={onClose} />;
    case "toHand":
      return <MoveDialog to="hand" guestIds={task.guestIds} onLeave={onLeave} onClose={onClose} />;
    case "toPlan":
      return <MoveDialog to="plan" guestIds={task.guestIds} onClose={onClose} />;
    case "editMany":
      return <EditManyDialog guestIds={task.guestIds} onClose={onClose} />;
    case "answerMany":
      return <AnswerManyDialog guestIds={task.guestIds} onClose={onClose} />;
    case "copy":
      return <CopyDialog guestIds={task.guestIds} onClose={onClose} />;
    case "delete":
      return <DeleteDialog {...task} onClose={onClose} />;
  }
}
