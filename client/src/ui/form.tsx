import { zodResolver } from "@hookform/resolvers/zod";
import type { Args, Output, Params, Route } from "@shared/routes/route.ts";
import type { BaseSyntheticEvent, FormEventHandler, ReactNode } from "react";
import {
  type DefaultValues,
  type FieldError,
  type FieldValues,
  get,
  type Path,
  type Resolver,
  type UseFormReturn,
  useForm,
} from "react-hook-form";
import type { z } from "zod";
import type { ApiError } from "@/api/call.ts";
import { type ActionOptions, useAction } from "@/api/hooks.ts";
import { Button } from "./button.tsx";
import { cn } from "./cn.ts";
import { Notice } from "./notice.tsx";
import { RemedyButton } from "./refusal.tsx";
import { Unsaved } from "./unsaved.tsx";

type WithInput = Route & { input: z.ZodType<unknown, FieldValues> };
type Values<R extends WithInput> = z.input<R["input"]> & FieldValues;

interface Submission {
  submit: FormEventHandler;
  busy: boolean;
  /** It holds edits that leaving would drop. */
  unsaved: boolean;
  /** A server error that belongs to no field on screen. */
  failure?: string;
  /** The server's latest refusal. */
  refusal?: ApiError | null;
}

export type RouteForm<R extends WithInput> = UseFormReturn<Values<R>> &
  Submission & {
    errorOf(name: Path<Values<R>>): string | undefined;
    /** The server's latest refusal, for a form that offers a way past it. */
    refusal: ApiError | null;
  };

/** Focuses in screen order. react-hook-form would use the order in which fields were registered. */
function focusFirstError(errors: FieldValues, event?: BaseSyntheticEvent): void {
  const form = (event?.target as Element | undefined)?.closest("form");
  const controls = [...(form?.querySelectorAll<HTMLInputElement>("[name]") ?? [])];
  controls.find(({ name }) => get(errors, name))?.focus();
}

/** A form checked by its route's own schema, which shows the server's refusals beside their fields. */
export function useRouteForm<R extends WithInput>(
  route: R,
  options: ActionOptions<Output<R>> & {
    params?: Params<R>;
    defaultValues: DefaultValues<Values<R>>;
    /** Runs once the values are valid. It gives those to send, or nothing to stay on the form. */
    confirm?(values: Values<R>): Promise<Values<R> | undefined>;
  },
): RouteForm<R> {
  const { params, defaultValues, confirm, ...actionOptions } = options;
  const resolver = zodResolver(route.input, undefined, { raw: true }) as unknown as Resolver<
    Values<R>
  >;
  const form = useForm<Values<R>>({ defaultValues, resolver, shouldFocusError: false });
  const action = useAction(route, {
    ...actionOptions,
    quiet: true,
    onSuccess(result) {
      actionOptions.onSuccess?.(result);
      // What is on screen now counts as saved.
      form.reset(form.getValues(), { keepValues: true });
    },
  });
  const { errors, isSubmitting, dirtyFields } = form.formState;

  const errorOf = (name: string): string | undefined =>
    (get(errors, name) as FieldError | undefined)?.message;

  const submit = form.handleSubmit(async (values) => {
    try {
      const confirmed = confirm ? await confirm(values) : values;
      if (!confirmed) return;
      await action.mutateAsync({ ...confirmed, ...params } as Args<R>);
    } catch (error) {
      const { details, message } = error as NonNullable<typeof action.error>;
      const own = Object.entries(details.fields ?? {}).filter(
        ([name]) => get(values, name) !== undefined,
      );
      for (const [name, text] of own)
        form.setError(name as Path<Values<R>>, { message: text }, { shouldFocus: true });
      if (own.length === 0) form.setError("root", { message });
    }
  }, focusFirstError);
  return {
    ...form,
    submit,
    busy: isSubmitting,
    // While it is being sent, `onSuccess` must be free to leave.
    unsaved: Object.keys(dirtyFields).length > 0 && !action.isPending,
    failure: errorOf("root"),
    errorOf,
    refusal: action.error,
  };
}

interface FormProps {
  form: Submission;
  submitLabel: string;
  className?: string;
  children: ReactNode;
}

export function Form({ form, submitLabel, className, children }: FormProps): ReactNode {
  return (
    <form noValidate onSubmit={form.submit} className={cn("grid grid-cols-1 gap-4", className)}>
      {children}
      <Unsaved when={form.unsaved} />
      {form.failure && (
        <Notice tone="danger" action={form.refusal && <RemedyButton error={form.refusal} />}>
          {form.failure}
        </Notice>
      )}
      <Button type="submit" busy={form.busy} className="min-h-12">
        {submitLabel}
      </Button>
    </form>
  );
}
