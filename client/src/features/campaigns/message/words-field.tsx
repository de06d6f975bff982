import { PLACEHOLDERS } from "@shared/message/placeholders.ts";
import { type ReactNode, useRef } from "react";
import { Button } from "@/ui/button.tsx";
import { Field, Textarea } from "@/ui/field.tsx";

interface WordsFieldProps {
  label: string;
  hint?: string;
  error?: string;
  value: string;
  dir?: "ltr";
  onChange(value: string): void;
}

/** A box for the host's own words, with a button for each placeholder so that none is mistyped. */
export function WordsField({ value, dir, onChange, ...field }: WordsFieldProps): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);

  function insert(placeholder: string): void {
    const element = box.current;
    if (!element) return;
    element.setRangeText(`{${placeholder}}`, element.selectionStart, element.selectionEnd, "end");
    element.focus();
    onChange(element.value);
  }

  return (
    <div className="grid gap-2">
      <Field {...field}>
        <Textarea
          ref={box}
          rows={5}
          dir={dir}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      </Field>
      <fieldset aria-label="خانات جاهزة" className="flex min-w-0 flex-wrap gap-1.5">
        {Object.entries(PLACEHOLDERS).map(([placeholder, label]) => (
          <Button
            key={placeholder}
            variant="soft"
            className="rounded-full px-3 text-[13px]"
            onClick={() => insert(placeholder)}
          >
            + {label}
          </Button>
        ))}
      </fieldset>
    </div>
  );
}
