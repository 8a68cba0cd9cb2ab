"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";

import { GeneratedArt } from "@/components/ui/GeneratedArt";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { resolveImage } from "@/lib/metadata/gateways";

interface PictureProps {
  /** Anyone's URL: https, IPFS, Arweave or inline. The browser loads it, and never the server. */
  src: string | undefined;
  /** Picks the art that stands in for a missing, unsafe or broken picture. */
  seed: string;
  alt?: string;
  /** Give it a size or an aspect ratio. */
  className?: string;
}

export function Picture({ src, seed, alt = "", className }: PictureProps): ReactNode {
  const [broken, setBroken] = useState<string>();
  const [loaded, setLoaded] = useState<string>();
  const source = resolveImage(src, useAppConfig().gateways);
  if (!source || source === broken) return <GeneratedArt seed={seed} className={className} />;
  return (
    // eslint-disable-next-line @next/next/no-img-element -- next/image would have the server fetch it.
    <img
      src={source}
      alt={alt}
      loading="lazy"
      referrerPolicy="no-referrer"
      className={clsx("object-cover", source === loaded ? "bg-backdrop" : "bg-subtle", className)}
      onLoad={() => setLoaded(source)}
      onError={() => setBroken(source)}
    />
  );
}
