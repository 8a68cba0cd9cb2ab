import type { Address } from "viem";

import type { RoleOptions } from "@/lib/access/options";
import type { FieldReader } from "@/lib/forms/fieldReader";
import type { Terms } from "@/lib/trust/models";

/** What terms depend on, outside their own fields. */
export interface TermsContext {
  currency: Address;
  /** Undefined while the currency is unknown. */
  decimals: number | undefined;
  holder: Address | undefined;
  /** The access holds an NFT, and its connections can't be ended early. */
  locksNft: boolean;
}

/** What every form says of itself. */
export interface Form<Draft> {
  blank: Draft;
  /** Among the ways to be paid: its name, and when the money is the seller's. */
  label: string;
  hint: string;
  /** Where a new access starts. `fields` differ from the blank ones, and leave prices out. */
  template: {
    title: string;
    description: string;
    roleName: string;
    isUnlisted?: true;
    fields?: Partial<Draft>;
  };
  /** What a second role takes over from the first. Without this, it starts as a blank pass. */
  another?(first: Draft): Draft;
  /** If set, even the brief form asks for the role's cap, under this label. */
  capLabel?: string;
}

/** One trust model's form: between its terms and its fields, as typed. */
export interface ModelForm<ModelTerms, Draft> extends Form<Draft> {
  toDraft(terms: ModelTerms, decimals: number): Draft;
  read(draft: Draft, reader: FieldReader, context: TermsContext): ModelTerms;
}

/** What a stay's or an event's terms depend on besides. */
export interface BookingContext extends TermsContext {
  /** The access's. */
  timeZone?: string;
  now?: bigint;
  /** What the access's calendar counts in, once any role has chosen. */
  calendarUnit?: number;
  /** The options of the role that is being edited. */
  kept?: RoleOptions;
}

/** A stay's or an event's form, which sets a role's options with its terms. */
export interface BookingForm<Draft, Option extends keyof RoleOptions> extends Form<Draft> {
  toDraft(
    terms: Terms,
    options: RoleOptions & Required<Pick<RoleOptions, Option>>,
    context: { decimals: number; timeZone: string | undefined },
  ): Draft;
  read(
    draft: Draft,
    reader: FieldReader,
    context: BookingContext,
  ): { terms: Terms; options: RoleOptions };
}
