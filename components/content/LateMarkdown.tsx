"use client";

import dynamic from "next/dynamic";

import { Loading } from "@/components/ui/Skeleton";

/** `Markdown`, whose parser loads when it is first shown. */
export const LateMarkdown = dynamic(
  () => import("@/components/content/Markdown").then((file) => file.Markdown),
  { loading: () => <Loading rows={1} /> },
);
