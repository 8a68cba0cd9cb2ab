// Generated from contracts/modules/IModuleHost.sol by `npm run generate`. Do not edit.
export const iModuleHostAbi = [
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"module","type":"address"}],"name":"ModuleAlreadyAttached","type":"error"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"moduleId","type":"uint256"}],"name":"ModuleIsImmutable","type":"error"},
  {"inputs":[{"name":"length","type":"uint256"},{"name":"limit","type":"uint256"}],"name":"ModuleNameTooLong","type":"error"},
  {"inputs":[{"name":"module","type":"address"},{"name":"account","type":"address"}],"name":"RefusedByModule","type":"error"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"limit","type":"uint256"}],"name":"TooManyModules","type":"error"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"moduleId","type":"uint256"}],"name":"UnknownModule","type":"error"},
  {"inputs":[{"name":"module","type":"address"}],"name":"UnsupportedModule","type":"error"},
  {"anonymous":false,"inputs":[{"indexed":true,"name":"hostId","type":"uint256"},{"indexed":true,"name":"moduleId","type":"uint256"},{"indexed":true,"name":"module","type":"address"},{"indexed":false,"name":"name","type":"string"},{"indexed":false,"name":"isMutable","type":"bool"}],"name":"ModuleAltered","type":"event"},
  {"anonymous":false,"inputs":[{"indexed":true,"name":"hostId","type":"uint256"},{"indexed":true,"name":"moduleId","type":"uint256"}],"name":"ModuleDeregistered","type":"event"},
  {"anonymous":false,"inputs":[{"indexed":true,"name":"hostId","type":"uint256"},{"indexed":true,"name":"moduleId","type":"uint256"},{"indexed":true,"name":"module","type":"address"},{"indexed":false,"name":"name","type":"string"},{"indexed":false,"name":"isMutable","type":"bool"}],"name":"ModuleRegistered","type":"event"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"moduleId","type":"uint256"},{"components":[{"name":"name","type":"string"},{"name":"module","type":"address"},{"name":"isMutable","type":"bool"}],"name":"module","type":"tuple"}],"name":"alterModule","outputs":[],"stateMutability":"nonpayable","type":"function"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"moduleId","type":"uint256"}],"name":"deregisterModule","outputs":[],"stateMutability":"nonpayable","type":"function"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"name":"moduleId","type":"uint256"}],"name":"getModule","outputs":[{"components":[{"name":"name","type":"string"},{"name":"module","type":"address"},{"name":"isMutable","type":"bool"}],"name":"","type":"tuple"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"name":"hostId","type":"uint256"}],"name":"moduleIds","outputs":[{"name":"","type":"uint256[]"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"name":"hostId","type":"uint256"},{"components":[{"name":"name","type":"string"},{"name":"module","type":"address"},{"name":"isMutable","type":"bool"}],"name":"module","type":"tuple"}],"name":"registerModule","outputs":[{"name":"moduleId","type":"uint256"}],"stateMutability":"nonpayable","type":"function"},
] as const;
