import { zodResolver } from "@hookform/resolvers/zod";
import { eventDetails, updateEvent } from "@shared/routes/events.ts";
import { type SectionView, updateSection } from "@shared/routes/sections.ts";
import { wordsInSection } from "@shared/wedding/word-parts.ts";
import type { FormEventHandler } from "react";
import { type Resolver, type UseFormReturn, useForm } from "react-hook-form";
import { type ApiError, call } from "@/api/call.ts";
import { queryClient } from "@/api/query-client.ts";
import { toast } from "@/api/toast.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { seenFrom } from "@/features/sections/use-sections.ts";
import { draftOf, isSame, ownParts, type WordsDraft, withoutBlanks } from "./words-draft.ts";

export type WordsForm = UseFormReturn<WordsDraft>;

interface Saving {
  submit: FormEventHandler;
  busy: boolean;
  unsaved: boolean;
  failure?: string;
}

const resolver = zodResolver(eventDetails, undefined, {
  raw: true,
}) as unknown as Resolver<WordsDraft>;

/** It saves only when asked: invitations may be leaving, and must not carry half a name. */
export function useWordsForm(section?: SectionView): { form: WordsForm; saving: Saving } {
  const event = useEvent();
  const form = useForm<WordsDraft>({ defaultValues: draftOf(seenFrom(event, section)), resolver });

  async function store({ englishForms, ...draft }: WordsDraft): Promise<void> {
    await call(updateEvent, { eventId: event.id, englishForms, ...(!section && draft) });
    if (!section) return;
    await call(updateSection, {
      sectionId: section.id,
      words: ownParts(draft.words, wordsInSection(event, { ...section, words: null })),
      rules: section.rules === null && isSame(draft.rules, event.rules) ? null : draft.rules,
    });
  }

  const checkAndSave = form.handleSubmit(async (draft) => {
    try {
      await store(draft);
      // What was typed while it was saving stays on screen, and still counts as unsaved.
      const typed = form.getValues();
      form.reset(draft);
      form.reset(typed, { keepDefaultValues: true });
      toast("حفظنا كلمات الدعوة");
    } catch (error) {
      form.setError("root", { message: (error as ApiError).message });
    }
    await queryClient.invalidateQueries();
  });

  const { isSubmitting, isDirty, errors } = form.formState;
  const submit: FormEventHandler = (submitted) => {
    const { words, englishForms } = withoutBlanks(form.getValues());
    form.setValue("words.programme", words.programme);
    form.setValue("englishForms", englishForms);
    return checkAndSave(submitted);
  };
  return {
    form,
    saving: { submit, busy: isSubmitting, unsaved: isDirty, failure: errors.root?.message },
  };
}
