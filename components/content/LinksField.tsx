"use client";

import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { IconButton } from "@/components/ui/IconButton";
import { TextField } from "@/components/ui/TextField";
import { checkLink, MAX_LINK_LABEL_LENGTH, MAX_LINKS } from "@/lib/content/content";
import type { ContentLink } from "@/lib/content/schemas";
import { checkText } from "@/lib/text/userText";

interface LinksFieldProps {
  links: ContentLink[];
  onChange: (links: ContentLink[]) => void;
}

export function isBlank({ label, url }: ContentLink): boolean {
  return !label.trim() && !url.trim();
}

export function findProblems(link: ContentLink): Partial<ContentLink> {
  if (isBlank(link)) return {};
  return { label: checkText(link.label, MAX_LINK_LABEL_LENGTH), url: checkLink(link.url) };
}

export function LinksField({ links, onChange }: LinksFieldProps): ReactNode {
  return (
    <div className="space-y-4">
      {links.map((link, index) => {
        const name = `Link ${index + 1}`;
        const problems = findProblems(link);
        const isBegun = !"https://".startsWith(link.url);
        return (
          <div key={index} role="group" aria-label={name} className="flex items-start gap-2">
            <div className="grid min-w-0 flex-1 gap-3 sm:grid-cols-[3fr_2fr]">
              <TextField
                label={name}
                inputMode="url"
                placeholder="https://"
                value={link.url}
                error={isBegun || link.label ? problems.url : undefined}
                onChange={(url) => onChange(links.with(index, { ...link, url }))}
              />
              <TextField
                label="Label"
                optional
                value={link.label}
                error={problems.label}
                onChange={(label) => onChange(links.with(index, { ...link, label }))}
              />
            </div>
            <IconButton
              icon={Trash2}
              label={`Remove link ${index + 1}`}
              className="mt-7.5"
              onClick={() => onChange(links.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <Button
        variant="secondary"
        size="sm"
        disabledReason={links.length >= MAX_LINKS && `There can be ${MAX_LINKS} links.`}
        onClick={() => onChange([...links, { label: "", url: "" }])}
      >
        <Plus aria-hidden className="size-4" />
        Add a link
      </Button>
    </div>
  );
}
