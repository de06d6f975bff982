import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "@/api/toast.ts";
import { IconButton } from "./button.tsx";
import { cn } from "./cn.ts";

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast("تم النسخ");
  } catch {
    // Plain HTTP has no clipboard.
    prompt("انسخ النص من هنا:", text);
  }
}

const SHAPES = {
  line: "whitespace-pre-wrap break-all text-sm",
  code: "break-all text-center text-2xl tracking-[0.2em]",
  snippet: "overflow-x-auto whitespace-pre py-2 text-xs leading-relaxed",
};

interface CopyableProps {
  label: string;
  text: string;
  /** A `line` wraps anywhere, a short `code` is large, and a `snippet` keeps its lines and scrolls. */
  shape?: keyof typeof SHAPES;
}

/** Text that is to be pasted elsewhere, with a button that copies it. */
export function Copyable({ label, text, shape = "line" }: CopyableProps): ReactNode {
  return (
    <div className="flex min-w-0 items-center gap-1 rounded-xl border border-brand-line bg-brand-soft py-1 ps-3 pe-1">
      <output
        dir="ltr"
        aria-label={label}
        tabIndex={shape === "snippet" ? 0 : undefined}
        className={cn("min-w-0 flex-1 select-all font-mono text-brand-night", SHAPES[shape])}
      >
        {text}
      </output>
      <IconButton icon={Copy} label={`نسخ ${label}`} onClick={() => copyText(text)} />
    </div>
  );
}

/** A `Copyable` whose label is shown above it, as a field's is. */
export function CopyableField(props: CopyableProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <p className="font-semibold text-sm">{props.label}</p>
      <Copyable {...props} />
    </div>
  );
}
