"use client";

import { type ReactNode, useState } from "react";

import { TextField } from "@/components/ui/TextField";
import { useServices } from "@/hooks/health/useServices";
import type { ContactForm } from "@/hooks/people/useContact";
import { checkContact, type Contact } from "@/lib/people/people";

const FIELDS = {
  name: { label: "Your name", autoComplete: "name" },
  // With type="email", a browser may rewrite a domain in another script as it is typed.
  email: {
    label: "Your email",
    autoComplete: "email",
    inputMode: "email",
    autoCapitalize: "off",
    spellCheck: false,
  },
} as const;

export function ContactFields({ form }: { form: ContactForm }): ReactNode {
  return (
    <>
      <ContactField form={form} field="name" />
      <ContactField form={form} field="email" />
    </>
  );
}

function ContactField({
  form: { asks, value, change },
  field,
}: {
  form: ContactForm;
  field: keyof Contact;
}): ReactNode {
  const [isVisited, setVisited] = useState(false);
  const sendsMail = useServices()?.mail;
  if (asks[field] === "off") return null;
  return (
    <TextField
      {...FIELDS[field]}
      optional={asks[field] === "optional"}
      hint={field === "email" && sendsMail && "For your receipt, reminders and news."}
      value={value[field]}
      error={isVisited && checkContact(field, value[field].trim(), asks)}
      onChange={(text) => change(field, text)}
      onBlur={() => setVisited(true)}
    />
  );
}
