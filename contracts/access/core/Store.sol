// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee} from "../../modules/IModule.sol";
import {Modules} from "../../modules/ModuleList.sol";
import {Accessibility, Proof, Status} from "../AccessTypes.sol";

/// @dev Which rules decide: the two that are compiled in, or a call to the model. `None` marks an empty record.
enum Kind {
    None,
    OneTime,
    Stream,
    External
}

/// @dev One version of a role's terms and proofs. Only `superseded` and the agent's acceptance ever change.
struct TermsRecord {
    // Slot 0
    address currency;
    uint32 duration;
    uint32 maxAdvance;
    Kind kind;
    bool superseded;
    uint8 proofCount;
    bool continuous;
    // Slot 1
    uint128 price;
    uint128 rate;
    // The rest is read only for an external model, or with proofs.
    address model;
    bool needsAgent;
    uint8 proofsRequired;
    bytes32 detailsHash;
    address details;
    mapping(uint256 index => Proof) proofs;
    bytes32 acceptedHash;
    uint128 coverLimit;
    uint128 coverAtRisk;
}

/// @dev What a join reads and writes of a role, in 96 bits. Reach it through `Store.seats`, and assign field by field.
struct Seats {
    uint24 version;
    uint32 maxConnections;
    uint32 connections;
    bool invitationOnly;
}

struct Role {
    Seats seats;
    string name;
    mapping(uint24 version => TermsRecord) terms;
}

/// @dev The slot of a connection that changes often, and all that `isConnected` usually reads.
/// A request keeps the access's revision in `clock`. `Slots` depends on this layout, and on `Entry`'s.
struct Head {
    uint128 held;
    uint40 end;
    uint40 clock;
    uint32 place;
    Status status;
    uint8 flags;
}

/// @dev The connection's other slot, which doubles as the account's permanent place in the roster.
/// Bit n of `proven` says that proof n passed on entry.
struct Entry {
    address account;
    uint40 start;
    uint8 role;
    uint24 version;
    uint8 step;
    uint8 phase;
    uint8 proven;
}

/// @dev Written only for a connection that has a use for it.
struct Extra {
    bytes32 data;
    uint128 cover;
    uint64 feeAccount;
}

/// @dev Time paid for under the terms that applied before a renewal.
struct EarlierLeg {
    uint128 held;
    uint40 start;
    uint40 end;
    uint40 clock;
    uint24 version;
    uint64 feeAccount;
}

/// @dev A connection's running totals. `taken` is by position in the schedule; the holder comes after the last fee.
struct FeeAccount {
    bytes32 schedule;
    uint128 paid;
    uint128 added;
    uint256 released;
    uint256 commission;
    mapping(uint256 index => uint256) taken;
}

/// @dev `revision` goes up when the fungible flag or the fee schedule changes, which voids the `requests` pending.
struct Access {
    // Slot 0
    uint96 seatsOfRole1;
    Accessibility accessibility;
    bool fungible;
    bool hasModules;
    bool wrapped;
    uint32 maxConnections;
    uint32 connections;
    uint32 unsettled;
    uint32 rosterLength;
    // The rest is read on demand.
    uint8 lastRole;
    uint32 revision;
    uint32 requests;
    bytes32 schedule;
    string uri;
    address collection;
    uint256 tokenId;
    address[] formerCurrencies;
    Modules modules;
    mapping(uint8 id => Role) roles;
    mapping(address account => Head) heads;
    mapping(uint256 place => Entry) roster;
    mapping(address account => Extra) extras;
    mapping(address account => EarlierLeg) earlier;
    mapping(address account => uint256 roles) invitations;
    mapping(address currency => uint256 amountPlusOne) earnings;
}

struct Layout {
    uint64 accessCount;
    uint64 feeAccountCount;
    mapping(uint256 id => Access) accesses;
    mapping(bytes32 hash => Fee[]) schedules;
    mapping(uint64 id => FeeAccount) feeAccounts;
    mapping(address account => mapping(address currency => uint256)) credits;
    mapping(address agent => mapping(address currency => uint256)) bonds;
}

/// @title The registry's storage, shared by its parts
library Store {
    /// @dev ERC-7201, for the namespace "latchkey.access".
    bytes32 private constant SLOT = 0x054eefff60b9094bfbc7bf07452d99a4ade4a98d49d184e589a4f0037d2eb900;

    function root() internal pure returns (Layout storage all) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            all.slot := SLOT
        }
    }

    function access(uint256 accessId) internal view returns (Access storage) {
        return root().accesses[accessId];
    }

    /// @notice Most members join role 1, so its seats share the slot that each join writes anyway.
    function seats(Access storage owner, uint8 role) internal view returns (Seats storage found) {
        if (role != 1) return owner.roles[role].seats;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            found.slot := owner.slot
        }
    }
}
