import { type DemoConditions, getDemoConditions, setDemoConditions } from "@shared/routes/demo.ts";
import { Plus, X } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { IconButton } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { PhoneInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Loaded } from "@/ui/states.tsx";

const SWITCHES = [
  {
    name: "realLimits",
    label: "حدود رقم جديد",
    hint: "تبدأ أرقام الداعين فترة التهيئة، ويسري عليها الحد اليومي.",
  },
  { name: "official", label: "الرقم الرسمي", hint: "يراسل حتى 2,000 شخص في اليوم." },
  { name: "sms", label: "الرسائل النصية", hint: "تصل في أي ساعة، لمن لا يصله واتساب." },
] as const;

export function ConditionsDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="ظروف التجربة" description="غيّرها لترى كيف تتغيّر خطة الإرسال." onClose={onClose}>
      <Loaded query={useRead(getDemoConditions, {})}>
        {(conditions) => (
          <>
            <Switches conditions={conditions} />
            <PhonesWithoutWhatsApp phones={conditions.withoutWhatsApp} />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function Switches({ conditions }: { conditions: DemoConditions }): ReactNode {
  const change = useAction(setDemoConditions);
  const shown = { ...conditions, ...(change.isPending && change.variables) };
  return SWITCHES.map(({ name, label, hint }) => (
    <Switch
      key={name}
      label={label}
      hint={hint}
      checked={shown[name]}
      onChange={({ target }) => change.mutate({ [name]: target.checked })}
    />
  ));
}

function PhonesWithoutWhatsApp({ phones }: { phones: string[] }): ReactNode {
  const [typed, setTyped] = useState("");
  const change = useAction(setDemoConditions, { onSuccess: () => setTyped("") });

  function add(event: FormEvent): void {
    event.preventDefault();
    if (typed.trim()) change.mutate({ withoutWhatsApp: [...phones, typed] });
  }

  return (
    <section className="grid grid-cols-1 gap-2">
      <h3 className="font-semibold text-[15px]">جوالات بلا واتساب</h3>
      <form onSubmit={add} className="flex items-center gap-2">
        <PhoneInput
          aria-label="جوال بلا واتساب"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <IconButton type="submit" variant="primary" icon={Plus} label="أضف الجوال" />
      </form>
      <ul className="divide-y divide-line">
        {phones.map((phone) => (
          <li key={phone} className="flex items-center justify-between">
            <Ltr>{phone}</Ltr>
            <IconButton
              icon={X}
              label={`أزل ${phone}`}
              onClick={() =>
                change.mutate({ withoutWhatsApp: phones.filter((other) => other !== phone) })
              }
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
