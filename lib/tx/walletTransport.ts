import { custom, type CustomTransport, type EIP1193Provider } from "viem";

/**
 * A wallet that is asked each thing once. After some errors viem would offer a transaction again by
 * `wallet_sendTransaction`, though the first may have gone out.
 */
export function walletTransport(provider: Pick<EIP1193Provider, "request">): CustomTransport {
  return custom(provider, { retryCount: 0, methods: { exclude: ["wallet_sendTransaction"] } });
}
