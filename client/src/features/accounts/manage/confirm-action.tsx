import type { Args, Route } from "@shared/routes/route.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Confirm } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";

interface ConfirmActionProps<R extends Route> {
  route: R;
  args: Args<R>;
  title: string;
  description: string;
  confirmLabel: string;
  success: string;
  danger?: boolean;
  /** Something that should give the person pause. */
  warning?: string;
  onClose(): void;
}

/** Asks, calls the route, and keeps a refusal in the dialog where it can be read. */
export function ConfirmAction<R extends Route>({
  route,
  args,
  success,
  warning,
  ...confirm
}: ConfirmActionProps<R>): ReactNode {
  const action = useAction(route, { success, quiet: true, onSuccess: confirm.onClose });
  return (
    <Confirm {...confirm} busy={action.isPending} onConfirm={() => action.mutate(args)}>
      {warning && <Notice tone="warning">{warning}</Notice>}
      {action.error && <Notice tone="danger">{action.error.message}</Notice>}
    </Confirm>
  );
}
