/** Links that open a page inside each phone wallet's own browser, in the form that its maker gives. */
export function getWalletLinks(page: URL): { name: string; href: string }[] {
  const url = encodeURIComponent(page.href);
  const bare = page.host + page.pathname + page.search;
  const ref = encodeURIComponent(page.origin);
  return [
    { name: "MetaMask", href: `https://link.metamask.io/dapp/${bare}` },
    { name: "Coinbase Wallet", href: `https://go.cb-w.com/dapp?cb_url=${url}` },
    { name: "Trust Wallet", href: `https://link.trustwallet.com/open_url?coin_id=60&url=${url}` },
    { name: "Phantom", href: `https://phantom.app/ul/browse/${url}?ref=${ref}` },
  ];
}
