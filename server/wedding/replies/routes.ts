import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/replies";
import { listInbox } from "./inbox.ts";
import {
  addKeywordAnswer,
  deleteKeywordAnswer,
  listKeywordAnswers,
  updateKeywordAnswer,
} from "./keyword-answers.ts";
import { dismissReply, resolveReply } from "./resolve-reply.ts";
import { tryReply } from "./try-reply.ts";

export const routes: Binding[] = [
  handle(contract.listInbox, ({ ctx, actor, params, input }) =>
    listInbox(ctx, actor.id, params.eventId, input),
  ),
  handleAction(contract.settleReply, ({ ctx, actor, params, input }) =>
    resolveReply(ctx, actor.id, params.replyId, input),
  ),
  handleAction(contract.dismissReply, ({ ctx, actor, params }) =>
    dismissReply(ctx, actor.id, params.replyId),
  ),
  handle(contract.tryReply, ({ ctx, actor, params, input }) =>
    tryReply(ctx, actor.id, params.eventId, input.text),
  ),
  handle(contract.listKeywordAnswers, async ({ ctx, actor, params, input }) => {
    const all = await listKeywordAnswers(ctx, actor.id, params.eventId);
    return { items: all.slice(input.offset, input.offset + input.limit), total: all.length };
  }),
  handle(contract.addKeywordAnswer, ({ ctx, actor, params, input }) =>
    addKeywordAnswer(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.updateKeywordAnswer, ({ ctx, actor, params, input }) =>
    updateKeywordAnswer(ctx, actor.id, params.keywordId, input),
  ),
  handleAction(contract.deleteKeywordAnswer, ({ ctx, actor, params }) =>
    deleteKeywordAnswer(ctx, actor.id, params.keywordId),
  ),
];
