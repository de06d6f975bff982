import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "wouter";
import { cn } from "./cn.ts";

const VARIANTS = {
  primary: "bg-brand text-white shadow-card hover:bg-brand-deep",
  soft: "bg-brand-soft text-brand-deep hover:bg-brand-line",
  outline: "border border-edge bg-white text-ink hover:bg-paper",
  ghost: "text-muted hover:bg-line/60 hover:text-ink",
  danger: "bg-danger text-white hover:bg-danger/90",
  dangerSoft: "bg-danger-soft text-danger hover:bg-danger/15",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  icon?: LucideIcon;
  className?: string;
}

function buttonClass(variant: Look["variant"] = "primary", className?: string): string {
  return cn(
    "inline-flex min-h-11 items-center justify-center gap-2 rounded-xl px-4 py-1.5 text-center font-semibold text-[15px] leading-snug transition-colors disabled:opacity-50",
    VARIANTS[variant],
    className,
  );
}

type ButtonProps = Look & ComponentProps<"button"> & { busy?: boolean };

export function Button({
  variant,
  icon,
  busy,
  className,
  children,
  disabled,
  ...props
}: ButtonProps): ReactNode {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      className={buttonClass(variant, className)}
      disabled={disabled || busy}
      {...props}
    >
      {Icon && <Icon aria-hidden size={18} className={cn(busy && "animate-spin")} />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...props
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <Button
      variant="ghost"
      aria-label={label}
      title={label}
      className={cn("size-11 shrink-0 px-0", className)}
      {...props}
    />
  );
}

type LinkProps = Look &
  ComponentProps<"a"> & {
    href: string /** Not a screen of this app: a download, a guest's page or another site. */;
    external?: boolean;
  };

export function ButtonLink({
  variant,
  icon: Icon,
  className,
  children,
  external,
  ...props
}: LinkProps): ReactNode {
  const Anchor = external ? "a" : Link;
  return (
    <Anchor className={buttonClass(variant, className)} {...props}>
      {Icon && <Icon aria-hidden size={18} />}
      {children}
    </Anchor>
  );
}
