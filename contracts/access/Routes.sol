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
        if (selector == IAccessJoins.join.selector) return Route.Joins;
        if (selector == IAccessJoins.purchase.selector) return Route.Joins;
        if (selector == IAccessRenewals.renew.selector) return Route.Renewals;
        if (selector == IAccessRenewals.topUp.selector) return Route.Renewals;
        if (selector == IAccessMoves.leaveConnection.selector) return Route.Moves;
        if (selector == IAccessRenewals.renewConnection.selector) return Route.Renewals;
        if (selector == IAccessOrders.carryOutStandingOrder.selector) return Route.Orders;

        if (selector == IAccessRenewals.topUpConnection.selector) return Route.Renewals;

        if (selector == IAccessJoins.joinWithPermit.selector) return Route.Joins;
        if (selector == IAccessJoins.changeRole.selector) return Route.Joins;
        if (selector == IAccessJoins.switchConnection.selector) return Route.Joins;
        if (selector == IERC4902Trust.trust.selector) return Route.Joins;

        if (selector == IERC4902Connection.disconnect.selector) return Route.Moves;
        if (selector == IAccessMoves.collect.selector) return Route.Moves;
        if (selector == IAccessMoves.collectConnections.selector) return Route.Moves;
        if (selector == IAccessMoves.settle.selector) return Route.Moves;
        if (selector == IAccessMoves.settleConnections.selector) return Route.Moves;
        if (selector == IAccessMoves.act.selector) return Route.Moves;
        if (selector == IAccessMoves.actOnConnection.selector) return Route.Moves;
        if (selector == IAccessMoves.remove.selector) return Route.Moves;
        if (selector == IAccessMoves.removeConnection.selector) return Route.Moves;

        if (selector == IAccessOrders.carryOutStandingOrders.selector) return Route.Orders;
        if (selector == IAccessOrders.setStandingOrder.selector) return Route.Orders;
        if (selector == IAccessOrders.stopStandingOrder.selector) return Route.Orders;
        if (selector == IAccessOrders.getStandingOrder.selector) return Route.Orders;
        if (selector == IAccessOrders.orderSpender.selector) return Route.Orders;

        if (selector == IERC4902Connection.connect.selector) return Route.Entries;
        if (selector == IAccessEntries.acceptHandOver.selector) return Route.Entries;
        if (selector == IAccessEntries.dropRequest.selector) return Route.Entries;

        if (selector == IAccessInvitations.claimInvitation.selector) return Route.Invitations;
        if (selector == IAccessInvitations.invite.selector) return Route.Invitations;
        if (selector == IAccessInvitations.revokeInvitations.selector) return Route.Invitations;
        if (selector == IAccessInvitations.inviteKeys.selector) return Route.Invitations;
        if (selector == IAccessInvitations.revokeKeys.selector) return Route.Invitations;
        if (selector == IAccessInvitations.getInvitationKeys.selector) return Route.Invitations;

        if (selector == IAccessAdmin.mint.selector) return Route.Admin;
        if (selector == IAccessAdmin.mintWithOptions.selector) return Route.Admin;
        if (selector == IAccessAdmin.wrap.selector) return Route.Admin;
        if (selector == IAccessAdmin.wrapWithOptions.selector) return Route.Admin;
        if (selector == IAccessAdmin.setSettings.selector) return Route.Admin;
        if (selector == IAccessAdmin.setRole.selector) return Route.Admin;
        if (selector == IAccessAdmin.setRoleWithOptions.selector) return Route.Admin;
        if (selector == IAccessAdmin.retireRole.selector) return Route.Admin;
        if (selector == IAccessAdmin.cancelDates.selector) return Route.Admin;
        if (selector == IERC4902Metadata.setMetadataUri.selector) return Route.Admin;
        if (selector == IModuleHost.registerModule.selector) return Route.Admin;
        if (selector == IModuleHost.alterModule.selector) return Route.Admin;
        if (selector == IModuleHost.deregisterModule.selector) return Route.Admin;
        if (selector == IModuleHost.getModule.selector) return Route.Admin;
        if (selector == IModuleHost.moduleIds.selector) return Route.Admin;

        if (selector == IAccessFunds.withdrawCredit.selector) return Route.Funds;
        if (selector == IAccessFunds.depositBond.selector) return Route.Funds;
        if (selector == IAccessFunds.withdrawBond.selector) return Route.Funds;
        if (selector == IAccessFunds.acceptTerms.selector) return Route.Funds;
        if (selector == IAccessFunds.withdrawAcceptance.selector) return Route.Funds;
        if (selector == IAccessFunds.unwrap.selector) return Route.Funds;

        if (selector == IConnectionViews.getStanding.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.getHoldings.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.getConnection.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.preview.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.previewConnection.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.previewPlanChange.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.getRosterRows.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.getRoster.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.getConnectionsPage.selector) return Route.ConnectionViews;
        if (selector == IConnectionViews.getBinding.selector) return Route.ConnectionViews;
        if (selector == IERC4902Connection.getConnections.selector) return Route.ConnectionViews;

        if (selector == IAccessViews.accessCount.selector) return Route.AccessViews;
        if (selector == IAccessViews.getAccess.selector) return Route.AccessViews;
        if (selector == IAccessViews.getRoles.selector) return Route.AccessViews;
        if (selector == IAccessViews.getTerms.selector) return Route.AccessViews;
        if (selector == IAccessViews.getOptions.selector) return Route.AccessViews;
        if (selector == IAccessViews.getRoleOptions.selector) return Route.AccessViews;
        if (selector == IAccessViews.getOffer.selector) return Route.AccessViews;
        if (selector == IAccessViews.checkProofs.selector) return Route.AccessViews;
        if (selector == IAccessViews.refusingModule.selector) return Route.AccessViews;
        if (selector == IAccessViews.invitationsOf.selector) return Route.AccessViews;
        if (selector == IAccessViews.earningsOf.selector) return Route.AccessViews;
        if (selector == IAccessViews.creditOf.selector) return Route.AccessViews;
        if (selector == IAccessViews.bondOf.selector) return Route.AccessViews;
        if (selector == IERC4902Trust.proof.selector) return Route.AccessViews;

        if (selector == IERC4902Trust.terms.selector) return Route.Metadata;
        if (selector == IERC4902Metadata.getMetadataUri.selector) return Route.Metadata;
        if (selector == IAccessMetadata.marketUri.selector) return Route.Metadata;
        if (selector == IAccessMetadata.contractURI.selector) return Route.Metadata;
        return Route.Registry;
    }
}
