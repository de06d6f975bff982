import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { accessEvent, inviterShown } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import * as contract from "#shared/routes/cards";
import { cardMedia, cardPicture, letteringPreview } from "./card-media.ts";
import { designFit, designPreview } from "./design-preview.ts";
import { listDesigns } from "./designs/find-design.ts";
import { openCardFile } from "./files/card-files.ts";
import { sendMedia } from "./files/send-media.ts";
import { requireCard } from "./find-card.ts";
import { previewGuest } from "./sample-guest.ts";
import { setLayout } from "./set-layout.ts";
import { addPoster } from "./upload/add-poster.ts";
import { viewConversion } from "./upload/conversion/view-conversion.ts";
import { chooseDesign, replaceCard } from "./upload/replace-card.ts";
import { uploadCard } from "./upload/upload-card.ts";
import { viewCard } from "./view-card.ts";

export const mediaRoutes: Binding[] = [
  handle(contract.getCard, ({ ctx, actor, params, input }) =>
    viewCard(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.uploadCard, async ({ ctx, actor, params, input, bytes }) => {
    await uploadCard(ctx, actor.id, params.eventId, bytes, input);
    // In this order, a video that is ready between the two reads is in at least one of them.
    const conversion = await viewConversion(ctx, actor.id, params.eventId, input.sectionId);
    return { ...(await viewCard(ctx, actor.id, params.eventId, input)), conversion };
  }),
  handle(contract.uploadCardPoster, async ({ ctx, actor, params, input, bytes }) => {
    await addPoster(ctx, actor.id, params.eventId, bytes, input.sectionId);
    return viewCard(ctx, actor.id, params.eventId, input);
  }),
  handle(contract.listCardDesigns, async () => ({ items: listDesigns() })),
  handle(contract.chooseCardDesign, async ({ ctx, actor, params, input }) => {
    await chooseDesign(ctx, actor.id, params.eventId, input, input.sectionId);
    return viewCard(ctx, actor.id, params.eventId, input);
  }),
  handle(contract.setCardLayout, async ({ ctx, actor, params, input }) => {
    await setLayout(ctx, actor.id, params.eventId, input.layout, input.sectionId);
    return viewCard(ctx, actor.id, params.eventId, input);
  }),
  handleAction(contract.deleteCard, ({ ctx, actor, params, input }) =>
    replaceCard(ctx, actor.id, params.eventId, undefined, input.sectionId),
  ),
  handle(contract.getCardFile, async ({ ctx, actor, params, input, ...http }) => {
    const access = await accessEvent(ctx, actor.id, params.eventId, { cohosts: true });
    const card = await requireCard(ctx, params.eventId, input.sectionId);
    const event = await readGuestEvent(ctx, access.event, input.sectionId);
    await sendMedia(http, cardMedia(ctx, card, inviterShown(access, event)));
  }),
  handle(contract.getCardOriginal, async ({ ctx, actor, params, input, ...http }) => {
    const { event } = await accessEvent(ctx, actor.id, params.eventId);
    const { id } = await requireCard(ctx, event.id, input.sectionId);
    await sendMedia(http, { version: id, open: () => openCardFile(ctx, id, "original") });
  }),
  handle(contract.getCardPreview, async ({ ctx, actor, params, input, ...http }) => {
    const access = await accessEvent(ctx, actor.id, params.eventId, { cohosts: true });
    const guest = await previewGuest(ctx, access, input);
    const event = await readGuestEvent(ctx, access.event, input.sectionId ?? guest.sectionId);
    const card = await requireCard(ctx, event.id, event.sectionId);
    await sendMedia(http, cardPicture(ctx, card, inviterShown(access, event, guest), guest));
  }),
  handle(contract.getDesignPreview, async ({ ctx, actor, params, input, ...http }) => {
    await sendMedia(http, await designPreview(ctx, actor.id, params.eventId, input));
  }),
  handle(contract.getDesignFit, ({ ctx, actor, params, input }) =>
    designFit(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.getLettering, async ({ ctx, actor, params, input, ...http }) => {
    await accessEvent(ctx, actor.id, params.eventId);
    await sendMedia(http, letteringPreview(input.name, input.face));
  }),
];
