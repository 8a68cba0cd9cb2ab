import { type Abi, type AbiFunction, decodeFunctionData, getAbiItem, type Hex } from "viem";

import { accessRegistryAbi } from "@/lib/generated/accessRegistry";

export interface RegistryCall {
  name: string;
  /** As its first argument, or inside that. */
  accessId: string | undefined;
}

/** What a call to the registry does, part by part. One that can't be read has no name. */
export function readRegistryCalls(data: Hex): RegistryCall[] {
  try {
    const { functionName: name, args: [first] = [] } = decodeFunctionData({
      abi: accessRegistryAbi,
      data,
    });
    if (name === "multicall") return (first as readonly Hex[]).flatMap(readRegistryCalls);
    if (typeof first === "object" && "accessId" in first)
      return [{ name, accessId: `${first.accessId}` }];
    const { inputs } = getAbiItem({ abi: accessRegistryAbi as Abi, name }) as AbiFunction;
    return [{ name, accessId: inputs[0]?.name === "accessId" ? `${first}` : undefined }];
  } catch {
    return [{ name: "", accessId: undefined }];
  }
}
