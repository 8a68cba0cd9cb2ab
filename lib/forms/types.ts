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

/** One trust model's form: between its terms and its fields, as typed. */
export interface ModelForm<ModelTerms, Draft> {
  blank: Draft;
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
export interface BookingForm<Draft, Option extends keyof RoleOptions> {
  blank: Draft;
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
