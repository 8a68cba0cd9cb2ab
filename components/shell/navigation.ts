export interface NavItem {
  href: string;
  label: string;
  about: string;
}

export interface NavGroup {
  label: string;
  items: NavItem[];
}

export const BROWSE: NavItem = { href: "/", label: "Browse", about: "Find something to join" };
export const CREATE: NavItem = {
  href: "/access/new",
  label: "Create",
  about: "Sell access to anything",
};
export const ME: NavItem = { href: "/me", label: "Me", about: "What you sell, use and are owed" };

export const GROUPS: NavGroup[] = [
  {
    label: "Assets",
    items: [
      { href: "/pools", label: "Pools", about: "Stake NFTs and earn rewards" },
      { href: "/backed", label: "Backed NFTs", about: "Keep money inside an NFT" },
      { href: "/hex", label: "HEX", about: "Stakes that you can pass on" },
    ],
  },
  {
    label: "Tools",
    items: [
      { href: "/desk", label: "Desk", about: "For operators and arbiters" },
      { href: "/modules", label: "Modules", about: "Address lists and fees" },
      { href: "/inspect", label: "Inspect", about: "Check an NFT's backing" },
      { href: "/passkey", label: "Passkey", about: "Owners, funds and recovery" },
    ],
  },
];

export function isCurrent({ href }: NavItem, pathname: string): boolean {
  return pathname === href || pathname.startsWith(`${href}/`);
}
