import { UNLIMITED } from "@shared/basics/domain.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { BuyButton } from "@/features/storefront/buy-button.tsx";
import { Breakdown } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { ShopLink } from "./shop-link.tsx";

interface QuotaCardProps {
  title: string;
  description: string;
  /** The label for the used part of the quota. */
  usedLabel: string;
  balance: { messagesSent: number; messagesRemaining: number; shopUrl?: string | null };
}

export function formatQuota(messages: number): string {
  return messages === UNLIMITED ? "مفتوح" : formatNumber(messages);
}

export function QuotaCard({ title, description, usedLabel, balance }: QuotaCardProps): ReactNode {
  const { messagesSent, messagesRemaining, shopUrl } = balance;
  const left =
    messagesRemaining === UNLIMITED ? [] : [{ label: "المتبقي", value: messagesRemaining }];
  return (
    <Card title={title} description={description}>
      <p className="font-semibold text-4xl text-brand-deep tabular-nums">
        {formatQuota(messagesRemaining)}
      </p>
      <Breakdown parts={[...left, { label: usedLabel, value: messagesSent, tone: "neutral" }]} />
      <BuyButton />
      {shopUrl && messagesRemaining !== UNLIMITED && (
        <div className="grid justify-items-start gap-2">
          <ShopLink url={shopUrl} />
          <p className="text-muted text-sm">
            اكتب في الطلب رقم جوالك نفسه، لتُضاف الباقة إلى هذا الحساب.
          </p>
        </div>
      )}
    </Card>
  );
}
