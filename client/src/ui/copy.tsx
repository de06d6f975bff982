import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./button.tsx";
import { cn } from "./cn.ts";
import { toast } from "./toast.tsx";

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast("تم النسخ");
  } catch {
    // Plain HTTP has no clipboard.
    prompt("انسخ النص من هنا:", text);
  }
}

/** A code, a key or a link with a button that copies it. `large` suits a short code. */
export function Copyable({
  label,
  text,
  large,
}: {
  label: string;
  text: string;
  large?: boolean;
}): ReactNode {
  return (
    <div className="flex min-w-0 items-center gap-1 rounded-xl border border-brand-line bg-brand-soft py-1 ps-3 pe-1">
      <output
        dir="ltr"
        aria-label={label}
        className={cn(
          "min-w-0 flex-1 select-all whitespace-pre-wrap break-all font-mono text-brand-night",
          large ? "text-center text-2xl tracking-[0.2em]" : "text-sm",
        )}
      >
        {text}
      </output>
      <IconButton icon={Copy} label={`نسخ ${label}`} onClick={() => copyText(text)} />
    </div>
  );
}
