// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee} from "../modules/IModule.sol";
import {Module} from "../modules/IModuleHost.sol";
import {Outcome, State, Terms} from "../trust/TrustTypes.sol";
import {ConnectionId} from "./ConnectionId.sol";
import {Sale} from "./SaleTypes.sol";

/// @notice Who may newly connect: nobody, those the holder approves, or anyone who passes the proofs.
enum Accessibility {
    Private,
    Protected,
    Public
}

/// @param fungibleConnections Whether either side can end a connection early. Pinned by each connection.
/// @param maxConnections 0 for no cap.
struct Settings {
    Accessibility accessibility;
    bool fungibleConnections;
    uint32 maxConnections;
}

/// @dev `AddressList` and `Custom` count on entry only, even in a continuous set.
enum ProofKind {
    EthBalance,
    Erc20Balance,
    Erc721Count,
    Erc1155Balance,
    AddressList,
    Connected,
    Staked,
    Backing,
    Custom
}

/// @param target The token, list, registry, pool, backed collection or custom contract. Zero for ETH.
/// @param id The ERC-1155 id, the other access, the backing currency as an integer, or a custom proof's argument.
/// @param minimum The least that passes. 1 for the kinds that answer yes or no.
struct Proof {
    ProofKind kind;
    address target;
    uint256 id;
    uint256 minimum;
}

/// @param list At most 8.
/// @param required How many must pass. 0 means all.
/// @param continuous Whether `isConnected` is false while they fail.
struct ProofSet {
    Proof[] list;
    uint8 required;
    bool continuous;
}

/// @param id 1 to 255.
/// @param maxConnections 0 for no cap.
struct RoleConfig {
    uint8 id;
    string name;
    uint32 maxConnections;
    bool invitationOnly;
    Terms terms;
    ProofSet proofs;
}

/// @notice Everything that a new access starts with.
struct AccessConfig {
    string uri;
    Settings settings;
    RoleConfig[] roles;
    Module[] modules;
}

/// @notice Where an account stands with an access. The values after `Open` say why it ended.
/// @dev The last four follow the order of `Ending`.
enum Status {
    None,
    Requested,
    Open,
    Cancelled,
    Declined,
    Left,
    Removed,
    Expired,
    Completed,
    Refunded,
    Resolved
}

/// @param startTime 0 or a past time means now.
/// @param amount The terms' price or, for a stream, what to prepay. Any deposit and additive fees come on top.
/// @param termsHash From `getOffer`. It names the terms, proofs, fees and fungible flag that the member accepts.
/// @param vacate A lapsed connection to close first, to free its seat, or the zero address.
struct JoinOrder {
    uint256 accessId;
    uint8 role;
    uint40 startTime;
    uint128 amount;
    bytes32 termsHash;
    address vacate;
}

/// @notice What the key in an invitation's link is good for.
/// @param claimedBy The account that has used it, or the zero address.
struct InvitationKey {
    uint8 role;
    address claimedBy;
}

/// @notice An ERC-2612 signature by the caller, with the registry as spender, unless the function names another.
struct Permit {
    uint256 value;
    uint256 deadline;
    uint8 v;
    bytes32 r;
    bytes32 s;
}

/// @param connections Seats taken, lapsed connections that nobody has closed included.
/// @param unsettled Ended connections that still hold money or cover.
/// @param rosterLength How many connection ids were ever used.
/// @param collection With `tokenId`, the wrapped NFT. The zero address if there is none.
struct AccessInfo {
    address holder;
    Settings settings;
    uint32 connections;
    uint32 unsettled;
    uint32 rosterLength;
    address collection;
    uint256 tokenId;
}

/// @param version Counts the role's terms and proofs, from 1.
struct RoleInfo {
    RoleConfig config;
    uint24 version;
    uint32 connections;
    bool retired;
}

/// @notice What joining a role takes now.
/// @param dueNow Price, deposit and additive fees.
/// @param awaitsAgent The terms need their operator's acceptance, and do not have it.
struct Offer {
    bytes32 termsHash;
    uint256 dueNow;
    Fee[] fees;
    bool awaitsAgent;
    uint128 coverLimit;
    uint128 coverAtRisk;
}

/// @notice An account's request or connection, as stored. `preview` applies the time that has passed.
/// @param requestValid A request whose pinned terms, as far as the registry has seen, are unchanged.
/// @param invitations Bit n is set if the holder has approved the account for role n.
/// @param feeBase All that has been paid and bore additive fees: the running total on which they round.
/// @param earlierVersion With `earlier`: time paid for under the terms before a renewal. 0 if there is none.
/// @param earlierFungible The flag that the earlier time pinned. If false, nobody can cancel before it runs out.
struct ConnectionInfo {
    Status status;
    uint8 role;
    uint24 version;
    bool fungible;
    bool requestValid;
    uint256 invitations;
    State state;
    uint256 cover;
    Fee[] fees;
    uint256 feeBase;
    uint24 earlierVersion;
    bool earlierFungible;
    State earlier;
}

/// @notice What an action would do. Refunds include the additive fees that go back with them.
struct Preview {
    State state;
    Outcome outcome;
    Outcome earlier;
}

/// @param connected What `isConnected` says.
/// @param holder Zero if the access was never minted, or has been unwrapped.
/// @param status As stored: a lapsed connection is open until someone closes it.
struct Standing {
    bool connected;
    address holder;
    Status status;
    uint8 role;
    uint40 start;
    uint40 end;
}

struct RosterEntry {
    address account;
    Status status;
    uint8 role;
    uint40 start;
    uint40 end;
    uint128 held;
}

/// @param connected Whether this connection lets its member in now.
/// @param cancelled Its event was cancelled, and `info.state.end` is when.
/// @param moved Its event has moved since it was sold, so all of its price comes back until the start.
struct Holding {
    ConnectionId connectionId;
    bool connected;
    bool cancelled;
    bool moved;
    Sale sale;
    ConnectionInfo info;
}

struct RosterRow {
    ConnectionId connectionId;
    Sale sale;
    RosterEntry entry;
}

/// @param seats With `unsettled`, how many of those in `AccessInfo` were counted.
/// @param until When the last of them ends if nobody does anything.
/// @param fixedUntil When the last ends that the holder can't remove, or 0.
/// @param costs What removing the others now would cost the holder, in each of `currencies`.
struct Binding {
    uint256 seats;
    uint256 unsettled;
    uint40 until;
    uint40 fixedUntil;
    address[] currencies;
    uint256[] costs;
}
