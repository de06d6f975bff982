import { countOf, INVITATIONS } from "@shared/basics/plural.ts";
import { cancelCampaign } from "@shared/routes/campaigns/campaigns.ts";
import { listProposals, type ProposalView } from "@shared/routes/campaigns/proposals.ts";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { onDemand } from "@/ui/on-demand.tsx";

const SendDialog = onDemand(async () => (await import("./send-dialog.tsx")).SendDialog);

/** Campaigns that an assistant has proposed. Only the host can approve them. */
export function Proposals(): ReactNode {
  const { data } = useRead(listProposals, { eventId: useEvent().id });
  const [reviewed, setReviewed] = useState<ProposalView>();
  const refuse = useAction(cancelCampaign, { success: "رفضنا الاقتراح" });
  return (
    <>
      {data?.items.map((proposal) => (
        <Notice
          key={proposal.id}
          title="اقتراح من مساعدك ينتظر موافقتك"
          action={
            <>
              <Button onClick={() => setReviewed(proposal)}>راجع ووافق</Button>
              <Button variant="outline" onClick={() => refuse.mutate({ campaignId: proposal.id })}>
                ارفضه
              </Button>
            </>
          }
        >
          {countOf(proposal.guestIds.length, INVITATIONS)}
          {proposal.group && ` لمجموعة «${proposal.group}»`}. لن يُرسل شيء ولن يُخصم قبل موافقتك.
        </Notice>
      ))}
      {reviewed && (
        <SendDialog
          proposalId={reviewed.id}
          guestIds={reviewed.guestIds}
          onClose={() => setReviewed(undefined)}
        />
      )}
    </>
  );
}
