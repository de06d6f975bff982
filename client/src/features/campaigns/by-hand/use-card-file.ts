import type { HandMessage } from "@shared/routes/campaigns/by-hand.ts";
import { getCardFile, getCardPreview } from "@shared/routes/cards.ts";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { fetchFile } from "@/api/call.ts";
import { useEvent } from "@/features/events/use-event.ts";

const FILES = {
  image: { name: "invitation.jpg", type: "image/jpeg" },
  video: { name: "invitation.mp4", type: "video/mp4" },
};

/**
 * A message's card, where the browser can share one. It is fetched ahead, because a browser shares
 * only within a moment of the tap.
 */
export function useCardFile(message?: HandMessage): UseQueryResult<File> {
  const { id: eventId } = useEvent();
  const { name, type } = FILES[message?.card ?? "image"];
  // A picture carries the guest's name. A video is the same for a whole section, and is fetched once.
  const guestId = message?.card === "image" ? message.guestId : undefined;
  const sectionId = message?.sectionId ?? undefined;
  const canShare = navigator.canShare?.({ files: [new File([], name, { type })] });
  return useQuery({
    queryKey: ["card to share", eventId, sectionId, message?.card, guestId],
    async queryFn() {
      const card = await (guestId
        ? fetchFile(getCardPreview, { eventId, guestId })
        : fetchFile(getCardFile, { eventId, sectionId }));
      return new File([card], name, { type: card.type });
    },
    enabled: Boolean(message?.card && canShare),
    staleTime: "static",
    gcTime: 1000,
  });
}
