import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { formatMoney } from "@shared/business/billing.ts";
import { rankPackages } from "@shared/business/storefront.ts";
import type { PackageOnSale } from "@shared/routes/storefront/packages.ts";
import { startPurchase } from "@shared/routes/storefront/purchases.ts";
import { CreditCard } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Refusal } from "@/ui/refusal.tsx";
import { usePackages } from "./use-packages.ts";

export interface WayBack {
  /** The screen to come back to. Without it, the present one. */
  returnTo?: string;
  /** Runs just before the browser leaves for the payment page. */
  onLeave?(invoiceId: string): void;
}

/**
 * With `short`, one tap pays for the smallest package that covers it, and another button lists
 * them all. Shows nothing to an account that cannot buy.
 */
export function BuyButton({
  short = 0,
  returnTo,
  onLeave,
}: WayBack & { short?: number }): ReactNode {
  const { packages, isTest } = usePackages();
  const [here] = useLocation();
  const [choosing, setChoosing] = useState(false);
  const start = useAction(startPurchase, {
    quiet: choosing,
    onSuccess({ invoiceId, paymentUrl }) {
      onLeave?.(invoiceId);
      location.assign(paymentUrl);
    },
  });
  const ranked = rankPackages(packages, short);
  const [first] = ranked;
  if (!first) return null;

  const buy = ({ id }: PackageOnSale): void =>
    start.mutate({ packageId: id, returnTo: returnTo ?? here });
  const covers = ({ messages }: PackageOnSale): boolean => short > 0 && messages >= short;
  // A test payment goes by the list, which says what it is.
  const isOneTap = covers(first) && !isTest;
  function choose(): void {
    start.reset();
    setChoosing(true);
  }
  return (
    <>
      <Button
        icon={CreditCard}
        busy={start.isPending}
        onClick={isOneTap ? () => buy(first) : choose}
      >
        {isOneTap
          ? `شراء ${countOf(first.messages, MESSAGES)} بـ ${formatMoney(first.price, first.currency)}`
          : "شراء رسائل"}
      </Button>
      {isOneTap && ranked.length > 1 && (
        <Button variant="outline" onClick={choose}>
          باقات أخرى
        </Button>
      )}
      {choosing && (
        <Dialog
          title="الباقات"
          description="الدفع مرة واحدة في صفحة ماي فاتورة، ثم نعيدك إلى هنا."
          onClose={() => setChoosing(false)}
        >
          {isTest && (
            <Notice tone="caution" title="الدفع في وضع التجربة">
              لا تُقبل البطاقات الحقيقية، ولا يُضاف الرصيد إلا بموافقة الإدارة.
            </Notice>
          )}
          {short > 0 && !covers(first) && (
            <Notice>لا تغطي النقص باقة واحدة، ويمكنك شراء أكثر من باقة.</Notice>
          )}
          {ranked.map((offer) => (
            <PackageButton
              key={offer.id}
              offer={offer}
              isEnough={offer === first && covers(offer)}
              disabled={start.isPending}
              onClick={() => buy(offer)}
            />
          ))}
          {start.error && <Refusal error={start.error} />}
        </Dialog>
      )}
    </>
  );
}

interface PackageButtonProps {
  offer: PackageOnSale;
  isEnough: boolean;
  disabled: boolean;
  onClick(): void;
}

function PackageButton({ offer, isEnough, ...button }: PackageButtonProps): ReactNode {
  return (
    <Button variant="outline" className="min-h-18 justify-between text-start" {...button}>
      <span className="min-w-0">
        <span className="flex flex-wrap items-center gap-x-2 text-lg">
          {countOf(offer.messages, MESSAGES)}
          {isEnough && <Badge tone="good">تكفيك</Badge>}
        </span>
        <span className="block font-normal text-muted text-sm">{offer.name}</span>
      </span>
      <span className="shrink-0 text-brand-deep">{formatMoney(offer.price, offer.currency)}</span>
    </Button>
  );
}
