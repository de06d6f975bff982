import type { Args, Output, Route } from "@shared/routes/route.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Confirm } from "./dialog.tsx";
import { Notice } from "./notice.tsx";
import { Refusal } from "./refusal.tsx";

interface ConfirmActionProps<R extends Route> {
  route: R;
  args: Args<R>;
  title: string;
  description: ReactNode;
  confirmLabel: string;
  /** Shown as a toast when it has worked. */
  success?: string;
  danger?: boolean;
  /** A consequence to point out before the person confirms. */
  warning?: string;
  /** Runs when it has worked, after the dialog has closed. */
  onSuccess?(result: Output<R>): void;
  onClose(): void;
  children?: ReactNode;
}

/** Asks for confirmation, then calls the route. An error is shown inside the dialog. */
export function ConfirmAction<R extends Route>({
  route,
  args,
  success,
  warning,
  onSuccess,
  children,
  ...confirm
}: ConfirmActionProps<R>): ReactNode {
  const action = useAction(route, {
    success,
    quiet: true,
    onSuccess(result) {
      confirm.onClose();
      onSuccess?.(result);
    },
  });
  return (
    <Confirm {...confirm} busy={action.isPending} onConfirm={() => action.mutate(args)}>
      {children}
      {warning && <Notice tone="warning">{warning}</Notice>}
      {action.error && <Refusal error={action.error} />}
    </Confirm>
  );
}
