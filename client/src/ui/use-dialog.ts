import { type ReactNode, useState } from "react";

export interface DialogSlot {
  shown: ReactNode;
  open(dialog: ReactNode): void;
  close(): void;
}

/** One dialog at a time, kept by the page so that it outlives the row that opened it. */
export function useDialog(): DialogSlot {
  const [shown, open] = useState<ReactNode>();
  return { shown, open, close: () => open(undefined) };
}
