/** One page of a list from the indexer. */
export interface Page<Item> {
  items: Item[];
  /** Counts from 0. */
  page: number;
  pageSize: number;
  hasNext: boolean;
}

/** A value as it arrives in the indexer's JSON, where each bigint is a decimal string. */
export type AsJson<T> = T extends bigint
  ? string
  : T extends string | number | boolean | null | undefined
    ? T
    : { [Key in keyof T]: AsJson<T[Key]> };

/** Part of a list that the chain keeps, as asked for with `offset` and `limit`. */
export interface Listing<Item> {
  items: Item[];
  /** The length of the whole list. */
  total: number;
}
