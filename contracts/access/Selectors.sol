// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC5267} from "@openzeppelin/contracts/interfaces/IERC5267.sol";
import {IERC721Metadata} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Metadata.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";

import {IModuleHost} from "../modules/IModuleHost.sol";
import {IAccessAdmin} from "./interfaces/IAccessAdmin.sol";
import {IAccessEntries} from "./interfaces/IAccessEntries.sol";
import {IAccessFunds} from "./interfaces/IAccessFunds.sol";
import {IAccessInvitations} from "./interfaces/IAccessInvitations.sol";
import {IAccessJoins} from "./interfaces/IAccessJoins.sol";
import {IAccessMetadata} from "./interfaces/IAccessMetadata.sol";
import {IAccessMoves} from "./interfaces/IAccessMoves.sol";
import {IAccessMulticall} from "./interfaces/IAccessMulticall.sol";
import {IAccessOrders} from "./interfaces/IAccessOrders.sol";
import {IAccessRegistry} from "./interfaces/IAccessRegistry.sol";
import {IAccessRelay} from "./interfaces/IAccessRelay.sol";
import {IAccessRenewals} from "./interfaces/IAccessRenewals.sol";
import {IAccessViews} from "./interfaces/IAccessViews.sol";
import {IConnectionViews} from "./interfaces/IConnectionViews.sol";
import {IDiamondLoupe} from "./interfaces/IDiamondLoupe.sol";
import {IERC4902Connection, IERC4902Metadata, IERC4902Trust} from "./interfaces/IERC4902.sol";
import {Part} from "./Part.sol";

/// @dev How many `Selectors` lists.
uint256 constant SELECTOR_COUNT = 115;

/// @title Every function at the registry's address, for the loupe to list
/// @dev No call depends on it. `test/access/parts.test.ts` holds it and `Routes` to the ABI.
library Selectors {
    // solhint-disable-next-line function-max-lines
    function all() internal pure returns (bytes4[SELECTOR_COUNT] memory) {
        return
            [
                IAccessRenewals.topUp.selector,
                IAccessRenewals.renew.selector,
                IAccessRenewals.topUpConnection.selector,
                IAccessRenewals.renewConnection.selector,
                IAccessJoins.join.selector,
                IAccessJoins.purchase.selector,
                IAccessJoins.joinWithPermit.selector,
                IAccessJoins.changeRole.selector,
                IAccessJoins.switchConnection.selector,
                IERC4902Trust.trust.selector,
                IERC4902Connection.disconnect.selector,
                IAccessMoves.leaveConnection.selector,
                IAccessMoves.collect.selector,
                IAccessMoves.collectConnections.selector,
                IAccessMoves.settle.selector,
                IAccessMoves.settleConnections.selector,
                IAccessMoves.act.selector,
                IAccessMoves.actOnConnection.selector,
                IAccessMoves.remove.selector,
                IAccessMoves.removeConnection.selector,
                IAccessOrders.carryOutStandingOrder.selector,
                IAccessOrders.carryOutStandingOrders.selector,
                IAccessOrders.setStandingOrder.selector,
                IAccessOrders.stopStandingOrder.selector,
                IAccessOrders.getStandingOrder.selector,
                IAccessOrders.orderSpender.selector,
                IERC4902Connection.connect.selector,
                IAccessEntries.acceptHandOver.selector,
                IAccessEntries.dropRequest.selector,
                IAccessInvitations.claimInvitation.selector,
                IAccessInvitations.invite.selector,
                IAccessInvitations.revokeInvitations.selector,
                IAccessInvitations.inviteKeys.selector,
                IAccessInvitations.revokeKeys.selector,
                IAccessInvitations.getInvitationKeys.selector,
                IAccessAdmin.mint.selector,
                IAccessAdmin.mintWithOptions.selector,
                IAccessAdmin.wrap.selector,
                IAccessAdmin.wrapWithOptions.selector,
                IAccessAdmin.setSettings.selector,
                IAccessAdmin.setRole.selector,
                IAccessAdmin.setRoleWithOptions.selector,
                IAccessAdmin.retireRole.selector,
                IAccessAdmin.cancelDates.selector,
                IERC4902Metadata.setMetadataUri.selector,
                IModuleHost.registerModule.selector,
                IModuleHost.alterModule.selector,
                IModuleHost.deregisterModule.selector,
                IModuleHost.getModule.selector,
                IModuleHost.moduleIds.selector,
                IAccessFunds.withdrawCredit.selector,
                IAccessFunds.depositBond.selector,
                IAccessFunds.withdrawBond.selector,
                IAccessFunds.acceptTerms.selector,
                IAccessFunds.withdrawAcceptance.selector,
                IAccessFunds.unwrap.selector,
                IConnectionViews.getStanding.selector,
                IConnectionViews.getHoldings.selector,
                IConnectionViews.getConnection.selector,
                IConnectionViews.preview.selector,
                IConnectionViews.previewConnection.selector,
                IConnectionViews.previewPlanChange.selector,
                IConnectionViews.getRosterRows.selector,
                IConnectionViews.getRoster.selector,
                IConnectionViews.getConnectionsPage.selector,
                IConnectionViews.getBinding.selector,
                IERC4902Connection.getConnections.selector,
                IAccessViews.accessCount.selector,
                IAccessViews.getAccess.selector,
                IAccessViews.getRoles.selector,
                IAccessViews.getTerms.selector,
                IAccessViews.getOptions.selector,
                IAccessViews.getRoleOptions.selector,
                IAccessViews.getOffer.selector,
                IAccessViews.checkProofs.selector,
                IAccessViews.refusingModule.selector,
                IAccessViews.invitationsOf.selector,
                IAccessViews.earningsOf.selector,
                IAccessViews.creditOf.selector,
                IAccessViews.bondOf.selector,
                IERC4902Trust.proof.selector,
                IERC4902Trust.terms.selector,
                IERC4902Metadata.getMetadataUri.selector,
                IAccessMetadata.marketUri.selector,
                IAccessMetadata.contractURI.selector,
                IERC4902Connection.isConnected.selector,
                IAccessRegistry.withdrawEarnings.selector,
                IAccessRegistry.openSerial.selector,
                IAccessRegistry.tenureOf.selector,
                IAccessRegistry.currencyOf.selector,
                IAccessRegistry.handOverRound.selector,
                IAccessRelay.relay.selector,
                IAccessRelay.cancelNonce.selector,
                IAccessRelay.nonceState.selector,
                IAccessMulticall.multicall.selector,
                IAccessMulticall.usePermit.selector,
                IDiamondLoupe.facets.selector,
                IDiamondLoupe.facetFunctionSelectors.selector,
                IDiamondLoupe.facetAddresses.selector,
                IDiamondLoupe.facetAddress.selector,
                IERC5267.eip712Domain.selector,
                Part.nextPart.selector,
                IERC165.supportsInterface.selector,
                IERC721.balanceOf.selector,
                IERC721.ownerOf.selector,
                IERC721.transferFrom.selector,
                IERC721.approve.selector,
                IERC721.setApprovalForAll.selector,
                IERC721.getApproved.selector,
                IERC721.isApprovedForAll.selector,
                IERC721Metadata.name.selector,
                IERC721Metadata.symbol.selector,
                IERC721Metadata.tokenURI.selector,
                bytes4(keccak256("safeTransferFrom(address,address,uint256)")),
                bytes4(keccak256("safeTransferFrom(address,address,uint256,bytes)"))
            ];
    }
}
