import { clsx } from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

import { buttonStyle, type ButtonLook } from "@/components/ui/buttonStyle";

/** A link to one of the app's pages that looks like a button. */
export function ButtonLink(props: ComponentProps<typeof Link> & ButtonLook): ReactNode {
  const { variant, size, fullWidth, className, ...link } = props;
  return <Link {...link} className={clsx(buttonStyle({ variant, size, fullWidth }), className)} />;
}
