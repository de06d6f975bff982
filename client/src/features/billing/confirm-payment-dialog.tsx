import type { ReactNode } from "react";

export function ConfirmPaymentDialog(_props: {
  hall: { id: string; name: string };
  onClose(): void;
}): ReactNode {
  return null;
}
