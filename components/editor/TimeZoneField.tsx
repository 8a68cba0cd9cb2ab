"use client";

import type { ReactNode } from "react";

import { Select } from "@/components/ui/Select";

interface TimeZoneFieldProps {
  value: string | undefined;
  onChange: (zone: string) => void;
  hint?: string;
}

export function TimeZoneField({
  hint = "The place's own. Guests see its times, wherever they are.",
  ...field
}: TimeZoneFieldProps): ReactNode {
  // Browsers list different names for some zones, and none lists UTC everywhere.
  const zones = new Set([...Intl.supportedValuesOf("timeZone"), "UTC", field.value ?? "UTC"]);
  const options = [...zones].sort().map((value) => ({ value, label: value.replaceAll("_", " ") }));
  return <Select label="Time zone" hint={hint} options={options} {...field} />;
}
