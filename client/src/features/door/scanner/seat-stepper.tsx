import { countOf, PEOPLE } from "@shared/basics/plural.ts";
import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/ui/button.tsx";

interface SeatStepperProps {
  seats: number;
  most: number;
  onChange(seats: number): void;
}

export function SeatStepper({ seats, most, onChange }: SeatStepperProps): ReactNode {
  return (
    <div className="flex items-center justify-between gap-3 rounded-2xl bg-paper p-2">
      <IconButton
        variant="outline"
        icon={Plus}
        label="زيادة العدد"
        disabled={seats >= most}
        onClick={() => onChange(seats + 1)}
      />
      <output className="font-semibold text-xl">{countOf(seats, PEOPLE)}</output>
      <IconButton
        variant="outline"
        icon={Minus}
        label="إنقاص العدد"
        disabled={seats <= 1}
        onClick={() => onChange(seats - 1)}
      />
    </div>
  );
}
