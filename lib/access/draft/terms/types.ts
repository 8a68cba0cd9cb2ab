import type { Address } from "viem";

import type { FieldReader } from "@/lib/access/draft/fieldReader";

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
export interface ModelForm<Terms, Draft> {
  blank: Draft;
  toDraft(terms: Terms, decimals: number): Draft;
  read(draft: Draft, reader: FieldReader, context: TermsContext): Terms;
}
