// Which of a passkey account's calls the relayer pays for.
import { decodeFunctionData, erc20Abi, type Address } from "viem";

import { supports } from "@/lib/config/features";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import {
  getPasskeyAccount,
  type PasskeyAccount,
  type PasskeyPoint,
} from "@/lib/safe/passkeyAccount";
import { safeAbi, safeContractsOf, type SafeCall } from "@/lib/safe/safe";
import { shortAddress } from "@/lib/text/format";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromChain, Refusal } from "@/server/http/refusal";

/** The deployment's contracts that sellers and their members call. */
const OWN_CONTRACTS = ["AccessRegistry", "StayCalendar", "DiscountCodes", "Badges"] as const;

export async function findPasskeyAccount(
  point: PasskeyPoint,
): Promise<PasskeyAccount & { multiSend: Address }> {
  const contracts = safeContractsOf(getDeployment().contracts);
  if (!contracts) throw new Refusal(404, "This network has no passkey accounts.");
  return {
    ...(await fromChain(getPasskeyAccount(getChainClient(), contracts, point))),
    multiSend: contracts.SafeMultiSend,
  };
}

/** Throws unless each call is this deployment's, changes the account's owners, or sends its funds out. */
export async function checkPasskeyCalls(safe: Address, calls: readonly SafeCall[]): Promise<void> {
  const { contracts } = getDeployment();
  const orderSpender = supports(contracts, "standingOrders")
    ? await fromChain(
        getChainClient().readContract({
          address: contracts.AccessRegistry,
          abi: accessRegistryAbi,
          functionName: "orderSpender",
        }),
      )
    : undefined;

  function isAllowed({ to, data }: SafeCall): boolean {
    if (data === "0x" || OWN_CONTRACTS.some((name) => contracts[name] === to)) return true;
    try {
      const { functionName, args } = decodeFunctionData({
        abi: to === safe ? safeAbi : erc20Abi,
        data,
      });
      if (functionName === "approve")
        return [contracts.AccessRegistry, orderSpender].includes(args[0]);
      return ["addOwnerWithThreshold", "removeOwner", "transfer"].includes(functionName);
    } catch {
      return false;
    }
  }

  const other = calls.find((call) => !isAllowed(call));
  if (!other) return;
  throw new Refusal(
    403,
    `A passkey can use accesses, change its owners and send its funds, and this call to ${shortAddress(other.to)} is none of those. Use a wallet for it.`,
  );
}
