import type { Wallet, WalletDetailsParams } from "@rainbow-me/rainbowkit";
import type { CreateConnectorFn } from "wagmi";

type Listing = Omit<Wallet, "createConnector"> & {
  groupName: string;
  groupIndex: number;
  index: number;
};

/**
 * Gives a connector its row in RainbowKit's list. `connectorsForWallets` does the same, but
 * importing it would put all of RainbowKit into the first load of every page.
 */
export function listed(connector: CreateConnectorFn, listing: Listing): CreateConnectorFn {
  const details: WalletDetailsParams = { rkDetails: { ...listing, isRainbowKitConnector: true } };
  return (config) => ({ ...connector(config), ...details });
}

/** A square icon of a few letters. */
export function letterIcon(letters: string, color: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 28 28"><path fill="${color}" d="M0 0h28v28H0z"/><text x="14" y="19" fill="#fff" font-family="sans-serif" font-size="14" font-weight="600" text-anchor="middle">${letters}</text></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
