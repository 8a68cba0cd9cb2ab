import { formatCount } from "@/lib/format";

export function countAddresses(count: number): string {
  return formatCount(count, "address", "addresses");
}
