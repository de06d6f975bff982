import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { readPieces } from "#server/platform/http/read-pieces";
import * as contract from "#shared/routes/card-conversions";
import { convertsVideo } from "./converts-video.ts";
import { uploadVideo } from "./upload-video.ts";
import { cancelConversion, viewConversion } from "./view-conversion.ts";

export const conversionRoutes: Binding[] = [
  handle(contract.uploadCardVideo, async ({ ctx, actor, params, input, request }) => {
    await using pieces = readPieces(request, contract.uploadCardVideo.bytes.max);
    await uploadVideo(ctx, actor.id, params.eventId, pieces, input.sectionId);
    return { conversion: await viewConversion(ctx, actor.id, params.eventId, input.sectionId) };
  }),
  handle(contract.getCardConversion, async ({ ctx, actor, params, input }) => ({
    conversion: await viewConversion(ctx, actor.id, params.eventId, input.sectionId),
    available: await convertsVideo(ctx),
  })),
  handleAction(contract.cancelCardConversion, ({ ctx, actor, params, input }) =>
    cancelConversion(ctx, actor.id, params.eventId, input.sectionId),
  ),
];
