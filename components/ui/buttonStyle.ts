import { clsx } from "clsx";

export interface ButtonLook {
  /** One primary button to a view. "danger" is for what can't be undone. */
  variant?: "primary" | "secondary" | "ghost" | "danger";
  size?: "sm" | "md" | "lg";
  fullWidth?: boolean;
}

const VARIANTS = {
  primary: "border-transparent bg-accent text-on-accent shadow-card hover:bg-accent-hover",
  secondary: "border-line-strong bg-surface text-ink shadow-card hover:bg-subtle",
  ghost: "border-transparent text-accent hover:bg-accent-soft",
  danger: "border-line-strong bg-surface text-bad shadow-card hover:bg-bad-soft",
};

const SIZES = {
  sm: "min-h-9 px-3 text-sm",
  md: "min-h-10 px-4 text-sm",
  lg: "min-h-12 px-5 text-base",
};

export function buttonStyle(
  { variant = "primary", size = "md", fullWidth }: ButtonLook,
  isOff = false,
): string {
  return clsx(
    "inline-flex max-w-full items-center justify-center gap-2 rounded-lg border py-1 font-medium transition-colors",
    isOff ? "cursor-not-allowed bg-subtle text-muted" : VARIANTS[variant],
    SIZES[size],
    fullWidth && "w-full",
  );
}
