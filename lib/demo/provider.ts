import { http, numberToHex, type Address, type EIP1193Provider } from "viem";

import { browserStorage } from "@/lib/browser/storage";

const SELECTED = "latchkey.demoWallet";

interface Request {
  method: string;
  params?: unknown;
}

/** A wallet for one of the local node's own accounts. The node signs, and nothing is prompted. */
export function createDemoProvider(
  address: Address,
  chainId: number,
  rpcUrl: string,
): EIP1193Provider {
  const node = http(rpcUrl, { retryCount: 0 })({});
  let isSelected = browserStorage.get(SELECTED) === address;

  async function request({ method, params }: Request): Promise<unknown> {
    switch (method) {
      case "eth_requestAccounts":
        isSelected = true;
        browserStorage.set(SELECTED, address);
        return [address];
      case "eth_accounts":
        return isSelected ? [address] : [];
      case "wallet_revokePermissions":
        isSelected = false;
        if (browserStorage.get(SELECTED) === address) browserStorage.set(SELECTED, null);
        return null;
      case "eth_chainId":
        return numberToHex(chainId);
      case "wallet_switchEthereumChain":
        return null;
      default:
        return node.request({ method, params });
    }
  }

  // Its account and chain never change, so it has no events.
  return { request, on() {}, removeListener() {} } as EIP1193Provider;
}
