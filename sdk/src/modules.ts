export {
  addToList,
  areOnList,
  getAddressList,
  getListAccounts,
  getListPage,
  isOnList,
  removeFromList,
  type ListPage,
} from "@/lib/modules/addressList";
export {
  createAddressList,
  createRates,
  getCreatedModuleAddress,
  getModuleAddresses,
} from "@/lib/modules/factory";
export {
  alterModule,
  deregisterModule,
  getAttachedModule,
  getAttachedModules,
  registerModule,
  type ModuleHost,
} from "@/lib/modules/host";
export { getModuleInfo, isAllowedByModule } from "@/lib/modules/inspect";
export {
  acceptModuleOwnership,
  freezeModule,
  offerModuleOwnership,
  renameModule,
} from "@/lib/modules/ownership";
export { getModuleFees, getRates, setRates } from "@/lib/modules/rates";
export {
  LIST_BATCH_SIZE,
  type AddressListInfo,
  type AttachedModule,
  type CustomModuleInfo,
  type Fee,
  type LabelledFee,
  type ModuleAttachment,
  type ModuleInfo,
  type RatesInfo,
} from "@/lib/modules/types";
