import { getDesignFit } from "@shared/routes/cards.ts";
import type { OptionalPart } from "@shared/wedding/card-design.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import type { DesignChoice } from "./use-design-url.ts";

const PARTS: Record<OptionalPart, string> = {
  rules: "التنبيهات",
  closing: "الختام",
  programme: "البرنامج",
  basmala: "البسملة",
  opening: "الآية أو الدعاء",
};

export function LeftOutNotice({ choice }: { choice: DesignChoice }): ReactNode {
  const { data } = useRead(getDesignFit, { ...useScope(), ...choice }, { keepPrevious: true });
  const parts = data?.leftOut.map((part) => PARTS[part]) ?? [];
  return (
    <p role="status" className="text-center text-muted text-xs empty:hidden">
      {parts.length > 0 && `في صفحة الدعوة فقط، لضيق البطاقة: ${parts.join("، ")}`}
    </p>
  );
}
