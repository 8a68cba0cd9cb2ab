export const WALLET_NAME = "Test Wallet";

/** Runs in the page: announces a wallet by EIP-6963, and hands its requests to the test. */
export function injectWallet(name: string) {
  const listeners = new Map<string, Set<(value: unknown) => void>>();
  const page = window as unknown as Record<string, (...args: unknown[]) => unknown>;
  page.walletEmit = (event, value) =>
    listeners.get(event as string)?.forEach((listener) => listener(value));

  const provider = {
    async request({ method, params }) {
      const { result, error } = (await page.walletRequest!(method, params)) as Record<
        string,
        { message: string }
      >;
      if (error) throw Object.assign(new Error(error.message), error);
      return result;
    },
    on: (event, listener) =>
      listeners.set(event, (listeners.get(event) ?? new Set()).add(listener)),
    removeListener: (event, listener) => listeners.get(event)?.delete(listener),
  };
  const info = {
    name,
    uuid: "6f1f2b1e-5f0e-4f6b-9d55-0c6c3c1a7e42",
    rdns: "test.latchkey.wallet",
    icon: `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>')}`,
  };
  const announce = () =>
    window.dispatchEvent(
      new CustomEvent("eip6963:announceProvider", { detail: Object.freeze({ info, provider }) }),
    );
  window.addEventListener("eip6963:requestProvider", announce);
  announce();
}
