import { ShoppingBag } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/ui/button.tsx";

export function ShopLink({ url }: { url: string }): ReactNode {
  return (
    <ButtonLink external href={url} target="_blank" rel="noreferrer" icon={ShoppingBag}>
      شراء باقة
    </ButtonLink>
  );
}
