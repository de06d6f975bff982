import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

interface SharingOfferProps {
  /** The names of the guests who have the phone already. */
  holders: string[];
  onShare(): void;
}

export function SharingOffer({ holders, onShare }: SharingOfferProps): ReactNode {
  return (
    <Notice
      title={`هذا جوال ${new Intl.ListFormat("ar").format(holders)}`}
      action={
        <Button variant="outline" onClick={onShare}>
          شخص آخر على الجوال نفسه
        </Button>
      }
    >
      إن كان الجوال مشتركًا فلكلٍّ اسمه وردّه وبطاقته، برابط واحد وخصم واحد من الرصيد.
    </Notice>
  );
}
