// Generated from contracts/modules/ModuleFactory.sol by `npm run generate`. Do not edit.
export const moduleFactoryAbi = [
  {"inputs":[],"name":"FailedDeployment","type":"error"},
  {"inputs":[{"name":"balance","type":"uint256"},{"name":"needed","type":"uint256"}],"name":"InsufficientBalance","type":"error"},
  {"anonymous":false,"inputs":[{"indexed":true,"name":"module","type":"address"},{"indexed":true,"name":"owner","type":"address"},{"indexed":false,"name":"kind","type":"uint8"},{"indexed":false,"name":"name","type":"string"},{"indexed":false,"name":"isInclusive","type":"bool"}],"name":"ModuleCreated","type":"event"},
  {"inputs":[{"name":"name","type":"string"},{"name":"isInclusive","type":"bool"},{"name":"accounts","type":"address[]"}],"name":"createAddressList","outputs":[{"name":"list","type":"address"}],"stateMutability":"nonpayable","type":"function"},
  {"inputs":[{"name":"name","type":"string"},{"components":[{"name":"label","type":"string"},{"components":[{"name":"recipient","type":"address"},{"name":"additive","type":"bool"},{"name":"percent","type":"bool"},{"name":"currency","type":"address"},{"name":"amount","type":"uint96"}],"name":"fee","type":"tuple"}],"name":"fees","type":"tuple[]"}],"name":"createRates","outputs":[{"name":"rates","type":"address"}],"stateMutability":"nonpayable","type":"function"},
  {"inputs":[{"name":"creator","type":"address"},{"name":"offset","type":"uint256"},{"name":"limit","type":"uint256"}],"name":"createdBy","outputs":[{"name":"modules","type":"address[]"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"name":"creator","type":"address"}],"name":"createdCount","outputs":[{"name":"","type":"uint256"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"name":"module","type":"address"}],"name":"kindOf","outputs":[{"name":"","type":"uint8"}],"stateMutability":"view","type":"function"},
] as const;
