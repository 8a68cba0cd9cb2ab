import { formatCount } from "@/lib/text/format";

export function countAddresses(count: number): string {
  return formatCount(count, "address", "addresses");
}
