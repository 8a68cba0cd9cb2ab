import { useMetadata } from "@/hooks/metadata/useMetadata";
import { accessTitle } from "@/lib/access/names";

export function useAccessName({ id, uri }: { id: bigint; uri: string }): string {
  return accessTitle(id, useMetadata(uri)?.name);
}
