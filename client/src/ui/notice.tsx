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
      <div className="grid min-w-0 flex-1 gap-1">
        {title && <p className="font-semibold">{title}</p>}
        {children && <div className="leading-relaxed">{children}</div>}
        {action && <div className="mt-2 flex flex-wrap gap-2">{action}</div>}
      </div>
    </div>
  );
}
