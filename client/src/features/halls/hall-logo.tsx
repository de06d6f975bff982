import type { ReactNode } from "react";
import { useHallLook } from "./use-hall-look.ts";

/** Shows nothing unless the account's hall has a logo. */
export function HallLogo(): ReactNode {
  const hall = useHallLook();
  if (!hall?.logoUrl) return null;
  return (
    <img
      src={hall.logoUrl}
      alt={`شعار ${hall.venue}`}
      className="h-14 max-w-40 rounded-lg object-contain"
    />
  );
}
