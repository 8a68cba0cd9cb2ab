// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IModuleHost} from "../modules/IModuleHost.sol";
import {IAccessAdmin} from "./interfaces/IAccessAdmin.sol";
import {IAccessEntries} from "./interfaces/IAccessEntries.sol";
import {IAccessFunds} from "./interfaces/IAccessFunds.sol";
import {IAccessInvitations} from "./interfaces/IAccessInvitations.sol";
import {IAccessJoins} from "./interfaces/IAccessJoins.sol";
import {IAccessMetadata} from "./interfaces/IAccessMetadata.sol";
import {IAccessMoves} from "./interfaces/IAccessMoves.sol";
import {IAccessOrders} from "./interfaces/IAccessOrders.sol";
import {IAccessRenewals} from "./interfaces/IAccessRenewals.sol";
import {IAccessViews} from "./interfaces/IAccessViews.sol";
import {IConnectionViews} from "./interfaces/IConnectionViews.sol";
import {IERC4902Connection, IERC4902Metadata, IERC4902Trust} from "./interfaces/IERC4902.sol";

/// @dev The parts, in the order in which each names the next. `Registry` stands for a function that no part has.
enum Route {
    Renewals,
    Joins,
    Moves,
    Orders,
    Entries,
    Invitations,
    Admin,
    Funds,
    ConnectionViews,
    AccessViews,
    Metadata,
    Registry
}

/// @title Which part has which function
/// @dev It is searched in order, so what members use most comes first.
library Routes {
    // solhint-disable-next-line function-max-lines
    function find(bytes4 selector) internal pure returns (Route) {
        if (selector == IAccessRenewals.topUp.selector || selector == IAccessRenewals.renew.selector || selector == IAccessRenewals.topUpConnection.selector || selector == IAccessRenewals.renewConnection.selector) return Route.Renewals;
        if (selector == IAccessJoins.join.selector || selector == IAccessJoins.purchase.selector || selector == IAccessJoins.joinWithPermit.selector || selector == IAccessJoins.changeRole.selector || selector == IAccessJoins.switchConnection.selector || selector == IERC4902Trust.trust.selector) return Route.Joins;
        if (selector == IERC4902Connection.disconnect.selector || selector == IAccessMoves.leaveConnection.selector || selector == IAccessMoves.collect.selector || selector == IAccessMoves.collectConnections.selector || selector == IAccessMoves.settle.selector || selector == IAccessMoves.settleConnections.selector || selector == IAccessMoves.act.selector || selector == IAccessMoves.actOnConnection.selector || selector == IAccessMoves.remove.selector || selector == IAccessMoves.removeConnection.selector) return Route.Moves;
        if (selector == IAccessOrders.carryOutStandingOrder.selector || selector == IAccessOrders.carryOutStandingOrders.selector || selector == IAccessOrders.setStandingOrder.selector || selector == IAccessOrders.stopStandingOrder.selector || selector == IAccessOrders.getStandingOrder.selector || selector == IAccessOrders.orderSpender.selector) return Route.Orders;
        if (selector == IERC4902Connection.connect.selector || selector == IAccessEntries.acceptHandOver.selector || selector == IAccessEntries.dropRequest.selector) return Route.Entries;
        if (selector == IAccessInvitations.claimInvitation.selector || selector == IAccessInvitations.invite.selector || selector == IAccessInvitations.revokeInvitations.selector || selector == IAccessInvitations.inviteKeys.selector || selector == IAccessInvitations.revokeKeys.selector || selector == IAccessInvitations.getInvitationKeys.selector) return Route.Invitations;
        if (selector == IAccessAdmin.mint.selector || selector == IAccessAdmin.mintWithOptions.selector || selector == IAccessAdmin.wrap.selector || selector == IAccessAdmin.wrapWithOptions.selector || selector == IAccessAdmin.setSettings.selector || selector == IAccessAdmin.setRole.selector || selector == IAccessAdmin.setRoleWithOptions.selector || selector == IAccessAdmin.retireRole.selector || selector == IAccessAdmin.cancelDates.selector || selector == IERC4902Metadata.setMetadataUri.selector || selector == IModuleHost.registerModule.selector || selector == IModuleHost.alterModule.selector || selector == IModuleHost.deregisterModule.selector || selector == IModuleHost.getModule.selector || selector == IModuleHost.moduleIds.selector) return Route.Admin;
        if (selector == IAccessFunds.withdrawCredit.selector || selector == IAccessFunds.depositBond.selector || selector == IAccessFunds.withdrawBond.selector || selector == IAccessFunds.acceptTerms.selector || selector == IAccessFunds.withdrawAcceptance.selector || selector == IAccessFunds.unwrap.selector) return Route.Funds;
        if (selector == IConnectionViews.getStanding.selector || selector == IConnectionViews.getHoldings.selector || selector == IConnectionViews.getConnection.selector || selector == IConnectionViews.preview.selector || selector == IConnectionViews.previewConnection.selector || selector == IConnectionViews.previewPlanChange.selector || selector == IConnectionViews.getRosterRows.selector || selector == IConnectionViews.getRoster.selector || selector == IConnectionViews.getConnectionsPage.selector || selector == IConnectionViews.getBinding.selector || selector == IERC4902Connection.getConnections.selector) return Route.ConnectionViews;
        if (selector == IAccessViews.accessCount.selector || selector == IAccessViews.getAccess.selector || selector == IAccessViews.getRoles.selector || selector == IAccessViews.getTerms.selector || selector == IAccessViews.getOptions.selector || selector == IAccessViews.getRoleOptions.selector || selector == IAccessViews.getOffer.selector || selector == IAccessViews.checkProofs.selector || selector == IAccessViews.refusingModule.selector || selector == IAccessViews.invitationsOf.selector || selector == IAccessViews.earningsOf.selector || selector == IAccessViews.creditOf.selector || selector == IAccessViews.bondOf.selector || selector == IERC4902Trust.proof.selector) return Route.AccessViews;
        if (selector == IERC4902Trust.terms.selector || selector == IERC4902Metadata.getMetadataUri.selector || selector == IAccessMetadata.marketUri.selector || selector == IAccessMetadata.contractURI.selector) return Route.Metadata;
        return Route.Registry;
    }
}
