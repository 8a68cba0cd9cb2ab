// Generated from contracts/badges/Badges.sol by `npm run generate`. Do not edit.
export const badgesAbi = [
  {"inputs":[{"name":"registry","type":"address"}],"stateMutability":"nonpayable","type":"constructor"},
  {"inputs":[],"name":"CloneArgumentsTooLong","type":"error"},
  {"inputs":[],"name":"Create2EmptyBytecode","type":"error"},
  {"inputs":[],"name":"FailedDeployment","type":"error"},
  {"inputs":[{"name":"balance","type":"uint256"},{"name":"needed","type":"uint256"}],"name":"InsufficientBalance","type":"error"},
  {"anonymous":false,"inputs":[{"indexed":true,"name":"accessId","type":"uint256"},{"indexed":true,"name":"role","type":"uint8"},{"indexed":false,"name":"badge","type":"address"}],"name":"BadgeCreated","type":"event"},
  {"inputs":[{"name":"accessId","type":"uint256"},{"name":"role","type":"uint8"}],"name":"badgeOf","outputs":[{"name":"","type":"address"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"name":"accessId","type":"uint256"},{"name":"role","type":"uint8"}],"name":"createBadge","outputs":[{"name":"badge","type":"address"}],"stateMutability":"nonpayable","type":"function"},
] as const;
