import { CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "./cn.ts";
import { TONES, type Tone } from "./tone.ts";

interface NoticeProps {
  tone?: Tone;
  title?: string;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({
  tone = "brand",
  title,
  action,
  className,
  children,
}: NoticeProps): ReactNode {
  const Icon =
    tone === "good" ? CircleCheck : tone === "brand" || tone === "neutral" ? Info : TriangleAlert;
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={cn("flex gap-3 rounded-2xl p-4 text-sm", TONES[tone], className)}
    >
      <Icon aria-hidden size={20} />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-6 gap-y-3">
        <div className="grid min-w-0 grow basis-96 gap-1 self-start">
          {title && <p className="font-semibold">{title}</p>}
          {children && <div className="leading-relaxed">{children}</div>}
        </div>
        {action && <div className="flex flex-wrap gap-2 empty:hidden">{action}</div>}
      </div>
    </div>
  );
}
