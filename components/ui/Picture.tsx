"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";

import { GeneratedArt } from "@/components/ui/GeneratedArt";
import { safeImage } from "@/lib/text/url";

interface PictureProps {
  /** Anyone's URL. Only an https or inline picture is loaded, and by the browser, not the server. */
  src: string | undefined;
  /** Picks the art that stands in for a missing, unsafe or broken picture. */
  seed: string;
  alt?: string;
  /** Give it a size or an aspect ratio. */
  className?: string;
}

export function Picture({ src, seed, alt = "", className }: PictureProps): ReactNode {
  const [broken, setBroken] = useState<string>();
  const source = safeImage(src);
  if (!source || source === broken) return <GeneratedArt seed={seed} className={className} />;
  return (
    // eslint-disable-next-line @next/next/no-img-element -- next/image would have the server fetch it.
    <img
      src={source}
      alt={alt}
      loading="lazy"
      referrerPolicy="no-referrer"
      className={clsx("bg-subtle object-cover", className)}
      onError={() => setBroken(source)}
    />
  );
}
