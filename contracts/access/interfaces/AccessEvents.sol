// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee} from "../../modules/IModule.sol";
import {Action, Terms} from "../../trust/TrustTypes.sol";
import {ProofSet, Settings, Status} from "../AccessTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";
import {NonceState} from "../RelayTypes.sol";
import {Options, Sale} from "../SaleTypes.sol";

/// @title What the registry announces
/// @notice With ERC-721's and the modules' events, these rebuild every list and history. A connection's amounts are
/// in the currency of its terms. An action's payouts come before its `Joined` or `ConnectionUpdated`, and its
/// `PhaseChanged` and `SaleUpdated` after. An event is about the account's first connection, unless
/// `ConnectionSelected` has named another.
// solhint-disable-next-line interface-starts-with-i
interface AccessEvents {
    event SettingsChanged(uint256 indexed accessId, Settings settings);
    event MetadataUriChanged(uint256 indexed accessId, string uri);
    event RoleChanged(
        uint256 indexed accessId,
        uint8 indexed role,
        string name,
        uint32 maxConnections,
        bool invitationOnly
    );
    /// @notice The role's terms and proofs from now on. It also brings a retired role back.
    event TermsPublished(uint256 indexed accessId, uint8 indexed role, uint24 version, Terms terms, ProofSet proofs);
    /// @notice Follows `TermsPublished`, for a version that has options.
    event OptionsPublished(uint256 indexed accessId, uint8 indexed role, uint24 version, Options options);
    /// @notice Follows `OptionsPublished`. Every open ticket of the role now has these times, and can be returned in full.
    event DateMoved(uint256 indexed accessId, uint8 indexed role, uint40 startsAt, uint40 endsAt);
    /// @notice Every ticket of the role has ended, and is owed all that it holds.
    event DateCancelled(uint256 indexed accessId, uint8 indexed role);
    event RoleRetired(uint256 indexed accessId, uint8 indexed role);
    /// @notice The registry found that the access's modules charge other fees than before.
    event FeesChanged(uint256 indexed accessId, Fee[] fees);
    event Wrapped(uint256 indexed accessId, address indexed collection, uint256 indexed tokenId);
    event Unwrapped(uint256 indexed accessId, address to);

    /// @notice A join, renewal or hand-over that needs the invitation uses it up.
    event Invited(uint256 indexed accessId, address indexed account, uint8 role);
    /// @notice Comes before the events of that join, renewal or hand-over.
    event InvitationUsed(uint256 indexed accessId, address indexed account, uint8 role);
    event InvitationsRevoked(uint256 indexed accessId, address indexed account);
    /// @notice Each key can give one account an invitation, until the access changes hands.
    event KeysInvited(uint256 indexed accessId, uint8 role, address[] keys);
    event KeyRevoked(uint256 indexed accessId, address indexed key);
    /// @notice Comes before the account's `Invited`.
    event KeyClaimed(uint256 indexed accessId, address indexed key, address indexed account);
    event Requested(uint256 indexed accessId, address indexed account, uint8 role, uint24 version, uint40 start);
    event RequestDropped(uint256 indexed accessId, address indexed account, Status status);

    /// @notice The account's events from here on are about its connection `number`. An action on any but the first
    /// connection starts with this event, and ends with it again, for number 0.
    event ConnectionSelected(uint256 indexed accessId, address indexed account, uint256 number);
    /// @notice After each action on a connection under a role with options: what it bought, and all that it holds.
    event SaleUpdated(uint256 indexed accessId, address indexed account, Sale sale, uint128 held);
    /// @notice Comes before the giver's `ConnectionUpdated` (`Leave` for all seats, else `Settle`) and the receiver's
    /// `Joined`. Neither pays or returns anything.
    event HandedOn(uint256 indexed accessId, ConnectionId indexed fromId, ConnectionId indexed toId, uint16 quantity);
    /// @notice Comes before the `Leave` and the `Joined` of a change of plan. The new price is lowered by `credit`.
    event PlanCredited(uint256 indexed accessId, ConnectionId indexed connectionId, uint256 credit);
    /// @notice With no periods, the order was stopped.
    event StandingOrderSet(uint256 indexed accessId, ConnectionId indexed connectionId, uint128 amount, uint16 periods);
    /// @notice Follows the events of the renewal or join. `cost` includes additive fees.
    event StandingOrderCarriedOut(
        uint256 indexed accessId,
        ConnectionId indexed connectionId,
        uint256 cost,
        uint16 periodsLeft
    );
    event NonceSpent(address indexed signer, uint256 indexed nonce, NonceState state);

    /// @notice Terms were pinned and paid for: on joining and, with no `Connected`, on renewing under new terms.
    /// @dev `paid` and `earned` are as in `ConnectionUpdated`.
    event Joined(
        uint256 indexed accessId,
        address indexed account,
        uint8 role,
        uint24 version,
        uint40 start,
        uint40 end,
        uint256 paid,
        uint256 earned
    );
    /// @notice Any later action was applied.
    /// @param status `Open`, or why the connection ended.
    /// @param paid What came in, without additive fees.
    /// @param earned What was added to the access's earnings, after commission and deductive fees.
    /// @param returned What went back to the member out of the held money, with any fees that were held on it.
    event ConnectionUpdated(
        uint256 indexed accessId,
        address indexed account,
        Action action,
        Status status,
        uint256 paid,
        uint256 earned,
        uint256 returned,
        uint40 end
    );

    /// @notice The state of a model other than one-time and stream, after each action.
    event PhaseChanged(
        uint256 indexed accessId,
        address indexed account,
        uint128 held,
        uint40 clock,
        uint8 step,
        uint8 phase,
        bytes32 data
    );
    /// @notice Money moved under the terms that applied before a renewal.
    event EarlierTermsSettled(
        uint256 indexed accessId,
        address indexed account,
        address currency,
        uint256 earned,
        uint256 returned
    );
    event FeePaid(
        uint256 indexed accessId,
        address indexed account,
        address indexed recipient,
        address currency,
        uint256 amount,
        bool additive
    );
    /// @notice Follows the `Joined` of a ticket or a stay: the additive fees that were paid, and are held with its price.
    event FeesHeld(uint256 indexed accessId, ConnectionId indexed connectionId, uint256 amount);
    /// @notice Commission, or an arbiter's fee.
    event AgentPaid(uint256 indexed accessId, address indexed account, address indexed agent, uint256 amount);
    /// @notice The holder paid a removed member out of earnings.
    event HolderRefunded(uint256 indexed accessId, address indexed account, address currency, uint256 amount);

    event TermsAccepted(
        uint256 indexed accessId,
        uint8 indexed role,
        address indexed agent,
        uint24 version,
        uint128 coverLimit
    );
    event AcceptanceWithdrawn(uint256 indexed accessId, uint8 indexed role, address indexed agent, uint24 version);
    event BondDeposited(address indexed agent, address indexed currency, uint256 amount);
    event BondWithdrawn(address indexed agent, address indexed currency, address to, uint256 amount);
    event CoverReserved(uint256 indexed accessId, address indexed account, address indexed agent, uint256 amount);
    /// @notice Cover left the reserve: paid to either side, or freed back into the bond.
    event CoverReleased(
        uint256 indexed accessId,
        address indexed account,
        address indexed agent,
        uint256 toMember,
        uint256 toHolder,
        uint256 freed
    );

    /// @notice The holder paid in, towards a refund.
    event EarningsAdded(uint256 indexed accessId, address indexed currency, uint256 amount);
    event EarningsWithdrawn(uint256 indexed accessId, address indexed currency, address to, uint256 amount);
    /// @notice Money waits for `account` to withdraw it.
    event Credited(address indexed account, address indexed currency, uint256 amount);
    event CreditWithdrawn(address indexed account, address indexed currency, address to, uint256 amount);
}
